package org.pulsebench.internal.rig.capture;

/** The clock of a capture's rows: the board's own, or the host's when there is a camera. */
@FunctionalInterface
interface RowClock {
  /** From the acquisition's time to the rows', around this moment of the acquisition. */
  ClockLine lineNear(double boardSeconds);

  default double seconds(double boardSeconds) {
    return lineNear(boardSeconds).convert(boardSeconds);
  }
}
