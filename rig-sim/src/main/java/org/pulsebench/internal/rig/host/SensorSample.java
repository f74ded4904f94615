package org.pulsebench.internal.rig.host;

/**
 * One sample of one sensor.
 *
 * @param sequence the firmware's number for it, which starts again after a reset of the board
 * @param seconds by the board's clock, from the start of the acquisition
 * @param count as the sensor gave it; it falls when blood volume rises
 * @param afterGap this is the channel's first sample, or samples are missing before it
 * @param timeEstimated it waited in the sensor's FIFO, so its time was worked out and not measured
 */
public record SensorSample(
    SensorChannel channel,
    long sequence,
    double seconds,
    int count,
    boolean afterGap,
    boolean timeEstimated) {
  public static final int MAX_COUNT = (1 << 18) - 1;
}
