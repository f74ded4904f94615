package org.pulsebench.internal.rig.host;

/**
 * What became of one channel's samples.
 *
 * @param present whether the sensor answered when the board last reported
 * @param lostOnLine sent by the board and not received intact
 * @param overflowed dropped by the sensor because its FIFO was full
 * @param faults times that the sensor had to be set up again
 * @param repeated received again under an old sequence number, and discarded
 */
public record ChannelTally(
    boolean present, long received, long lostOnLine, long overflowed, long faults, long repeated) {}
