package org.pulsebench.internal.rig.host;

import java.util.Optional;

/** Keeps count of one channel across resets of the board, which set its own totals to zero. */
final class ChannelLedger {
  private static final Message.Totals NOTHING = new Message.Totals(false, 0, 0, 0);

  private Message.Totals reported = NOTHING;
  private long expectedSequence;
  private boolean broken = true;
  private long received;
  private long lostOnLine;
  private long overflowed;
  private long faults;
  private long repeated;

  /** Empty if the reading is a repeat. */
  Optional<Sample> admit(Message.Reading reading, double seconds) {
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
        new Sample(
            reading.channel(),
            reading.sequence(),
            seconds,
            reading.count(),
            afterGap,
            reading.timeEstimated()));
  }

  /** A report also shows the losses that no later sample has revealed yet. */
  void update(Message.Totals totals) {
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

  Tally tally() {
    return new Tally(reported.present(), received, lostOnLine, overflowed, faults, repeated);
  }

  private void skipTo(long sequence) {
    if (sequence > expectedSequence) {
      lostOnLine += sequence - expectedSequence;
      expectedSequence = sequence;
      broken = true;
    }
  }
}
