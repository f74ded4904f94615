package org.pulsebench.internal.rig.host;

import java.util.Optional;

/** Keeps count of one channel across resets of the board, which set its own totals to zero. */
final class ChannelCounter {
  private static final BoardMessage.Totals NOTHING = new BoardMessage.Totals(false, 0, 0, 0);

  private BoardMessage.Totals reported = NOTHING;
  private long expectedSequence;
  private boolean broken = true;
  private long received;
  private long lostOnLine;
  private long overflowed;
  private long faults;
  private long repeated;

  /** Empty if the reading is a repeat. */
  Optional<SensorSample> admit(BoardMessage.SampleMessage reading, double seconds) {
    if (reading.sequence() < expectedSequence) {
      repeated++;
      return Optional.empty();
    }
    skipTo(reading.sequence());
    boolean afterGap = broken || reading.afterGap();
    broken = false;
    expectedSequence++;
    received++;
    return Optional.of(
        new SensorSample(
            reading.channel(),
            reading.sequence(),
            seconds,
            reading.count(),
            afterGap,
            reading.timeEstimated()));
  }

  /** A report also shows the losses that no later sample has revealed yet. */
  void update(BoardMessage.Totals totals) {
    skipTo(totals.sent());
    overflowed += (totals.overflowed() - reported.overflowed()) & 0xFFFF;
    faults += (totals.faults() - reported.faults()) & 0xFFFF;
    reported = totals;
  }

  long expectedSequence() {
    return expectedSequence;
  }

  void boardWasReset() {
    reported = NOTHING;
    expectedSequence = 0;
    broken = true;
  }

  ChannelTally tally() {
    return new ChannelTally(reported.present(), received, lostOnLine, overflowed, faults, repeated);
  }

  private void skipTo(long sequence) {
    if (sequence > expectedSequence) {
      lostOnLine += sequence - expectedSequence;
      expectedSequence = sequence;
      broken = true;
    }
  }
}
