package org.pulsebench.internal.signal;

import org.pulsebench.api.Signal;

/** Fits one sinusoid by least squares. */
public final class Tone {
  private Tone() {}

  /** The sinusoid of a frequency that is nearest to a signal; zeros if none can be told. */
  public static Signal fit(Signal signal, double hz) {
    double[] samples = signal.samples();
    double step = 2 * Math.PI * hz / signal.rateHz();
    // Counted from the middle, the cosine and the sine are orthogonal.
    double start = -step * (samples.length - 1) / 2;
    double[] cosine = wave(start, step, samples.length);
    double[] sine = wave(start - Math.PI / 2, step, samples.length);
    double even = weight(samples, cosine);
    double odd = weight(samples, sine);
    for (int i = 0; i < samples.length; i++) {
      cosine[i] = even * cosine[i] + odd * sine[i];
    }
    return signal.with(cosine);
  }

  private static double weight(double[] samples, double[] part) {
    double energy = Samples.dot(part, part);
    return energy > 1e-9 ? Samples.dot(samples, part) / energy : 0;
  }

  /** cos(start + i step), by recurrence. */
  private static double[] wave(double start, double step, int length) {
    double[] wave = new double[length];
    double twiceCosine = 2 * Math.cos(step);
    double previous = Math.cos(start - step);
    double current = Math.cos(start);
    for (int i = 0; i < length; i++) {
      wave[i] = current;
      current = twiceCosine * current - previous;
      previous = wave[i];
    }
    return wave;
  }
}
