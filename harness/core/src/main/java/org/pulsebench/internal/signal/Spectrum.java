package org.pulsebench.internal.signal;

import java.util.Arrays;
import org.pulsebench.api.Signal;

/** A periodogram: {@code power[i]} belongs to {@code i * binHz}. */
public record Spectrum(double[] power, double binHz) {
  /** Bins per natural bin: enough for a parabola to place a peak within 0.02 bpm in 10 s. */
  private static final int OVERSAMPLING = 3;

  /**
   * The periodogram about the mean, under a Tukey window.
   *
   * @param taper the share of the signal that is faded: 0 for none, 1 for a Hann window
   */
  public static Spectrum of(Signal signal, double taper) {
    double[] samples = signal.samples();
    double mean = Samples.mean(samples);
    double[] faded = new double[samples.length];
    for (int i = 0; i < faded.length; i++) {
      faded[i] = samples[i] - mean;
    }
    int ramp = (int) (taper * faded.length / 2);
    // cos((i + 1/2) step) by recurrence.
    double step = Math.PI / ramp;
    double twiceCosine = 2 * Math.cos(step);
    double current = Math.cos(step / 2);
    double previous = current;
    for (int i = 0; i < ramp; i++) {
      faded[i] *= (1 - current) / 2;
      faded[faded.length - 1 - i] *= (1 - current) / 2;
      double next = twiceCosine * current - previous;
      previous = current;
      current = next;
    }
    int size = Fourier.sizeFor(OVERSAMPLING * faded.length);
    Fourier fourier = new Fourier(size);
    double[] power = new double[fourier.bins()];
    fourier.power(faded, power);
    return new Spectrum(power, signal.rateHz() / size);
  }

  /**
   * What turns a sum of {@link #of}'s powers into the sum of the squared samples that they stand
   * for, had those not been faded.
   */
  public static double energyPerPower(int length, double taper) {
    // A raised cosine keeps three eighths of the energy under it.
    double kept = 1 - 2.0 * (int) (taper * length / 2) / length * 5 / 8;
    return 2 / (kept * Fourier.sizeFor(OVERSAMPLING * length));
  }

  /** The power of the bins between two frequencies, both included. */
  public double powerBetween(double lowHz, double highHz) {
    double sum = 0;
    for (int bin = firstBin(lowHz), last = lastBin(highHz); bin <= last; bin++) {
      sum += power[bin];
    }
    return sum;
  }

  /** The power of the nearest bin; 0 beyond the last. */
  public double powerAt(double hz) {
    long bin = Math.round(hz / binHz);
    return bin < power.length ? power[(int) bin] : 0;
  }

  /** Where the highest bin between two frequencies lies, refined between bins. */
  public double peakHz(double lowHz, double highHz) {
    int best = Math.min(firstBin(lowHz), power.length - 1);
    for (int bin = best, last = lastBin(highHz); bin <= last; bin++) {
      if (power[bin] > power[best]) {
        best = bin;
      }
    }
    return Math.max(lowHz, Math.min(highHz, refinedHz(best)));
  }

  /** Every local maximum whose bin lies between two frequencies, refined between bins. */
  public double[] peaksHz(double lowHz, double highHz) {
    int first = Math.max(1, firstBin(lowHz));
    int last = Math.min(power.length - 2, lastBin(highHz));
    double[] peaks = new double[Math.max(0, last - first + 1)];
    int count = 0;
    for (int bin = first; bin <= last; bin++) {
      if (power[bin] > power[bin - 1] && power[bin] >= power[bin + 1]) {
        peaks[count++] = refinedHz(bin);
      }
    }
    return Arrays.copyOf(peaks, count);
  }

  private double refinedHz(int bin) {
    if (bin == 0 || bin == power.length - 1) {
      return bin * binHz;
    }
    double offset =
        Samples.vertexOffset(
            Math.sqrt(power[bin - 1]), Math.sqrt(power[bin]), Math.sqrt(power[bin + 1]));
    return (bin + offset) * binHz;
  }

  private int firstBin(double hz) {
    return (int) Math.max(0, Math.ceil(hz / binHz));
  }

  private int lastBin(double hz) {
    return (int) Math.min(power.length - 1, Math.floor(hz / binHz));
  }
}
