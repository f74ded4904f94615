package org.pulsebench.internal.rig.capture;

/**
 * One clock against another, over a short time.
 *
 * @param lagSeconds what the second clock shows more than the first, when that shows {@code
 *     atSeconds}
 * @param drift how much the lag grows in a second
 */
record ClockLine(double atSeconds, double lagSeconds, double drift) {
  double lagAt(double seconds) {
    return lagSeconds + drift * (seconds - atSeconds);
  }

  /** What the second clock shows when the first shows this. */
  double convert(double seconds) {
    return seconds + lagAt(seconds);
  }

  /** The same, with the second clock started this much later. */
  ClockLine since(double originSeconds) {
    return new ClockLine(atSeconds, lagSeconds - originSeconds, drift);
  }
}
