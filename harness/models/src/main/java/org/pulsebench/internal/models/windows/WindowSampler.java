package org.pulsebench.internal.models.windows;

import org.pulsebench.internal.signal.Spline;

/**
 * Reads a window from any trace of a clip, between samples and at any speed.
 *
 * @param start the position of the window's first sample in the clip
 * @param speed the clip's samples for each of the window's
 */
record WindowSampler(double start, double speed, int length) {
  /** Samples beyond each end, so that the spline's own ends do not show. */
  private static final int MARGIN = 3;

  /** Beyond the clip, its first and last values are held. */
  double[] of(double[] trace) {
    int from = (int) Math.floor(start) - MARGIN;
    double[] part = new double[(int) Math.ceil(speed * length) + 2 * MARGIN];
    for (int i = 0; i < part.length; i++) {
      part[i] = trace[Math.max(0, Math.min(trace.length - 1, from + i))];
    }
    return Spline.through(part).sample(start - from, speed, length);
  }
}
