package org.pulsebench.internal.rig.host;

/** Turns the board's wrapping ticks into seconds since the first of them. */
final class BoardClock {
  private boolean anchored;
  private int latestTicks;
  private long latestElapsed;
  private int wraps;

  /** Ticks may come out of order, by up to half the clock's range of 268 s. */
  double seconds(int ticks) {
    if (!anchored) {
      anchored = true;
      latestTicks = ticks;
    }
    int step = ticks - latestTicks;
    long elapsed = latestElapsed + step;
    if (step > 0) {
      wraps += Integer.compareUnsigned(ticks, latestTicks) < 0 ? 1 : 0;
      latestTicks = ticks;
      latestElapsed = elapsed;
    }
    return elapsed / ProtocolDriver.TICKS_PER_SECOND;
  }

  /** The board's clock has started again, and only the host's can say how long that took. */
  void resumeAfter(double seconds) {
    anchored = false;
    latestElapsed += Math.round(seconds * ProtocolDriver.TICKS_PER_SECOND);
  }

  double latestSeconds() {
    return latestElapsed / ProtocolDriver.TICKS_PER_SECOND;
  }

  int wraps() {
    return wraps;
  }
}
