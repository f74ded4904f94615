package org.pulsebench.internal.models.features;

import org.apache.commons.math3.stat.StatUtils;
import org.pulsebench.api.Setting;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.BandPass;
import org.pulsebench.internal.signal.Butterworth;
import org.pulsebench.internal.signal.Samples;

/** How each trace of a window is filtered and scaled. */
public record Conditioning(
    @Setting(value = "Slower changes are filtered out; 0 keeps them.", min = 0, max = 100)
        double lowHz,
    @Setting(value = "Faster changes are filtered out; 0 keeps them.", min = 0, max = 10_000)
        double highHz,
    @Setting("How each trace is scaled after filtering.") Scaling scaling,
    @Setting(value = "A factor applied last.", min = 1e-6, max = 1e6) double gain) {

  /** The pulse band alone, standardised. */
  public static final Conditioning INPUT = new Conditioning(0.7, 4, Scaling.STANDARD, 1);

  /** Keeps the harmonics that shape a beat, and fits within a tanh. */
  public static final Conditioning LABEL = new Conditioning(0.5, 8, Scaling.STANDARD, 0.35);

  /** Variation this far below a trace's level is rounding noise, which must not be amplified. */
  private static final double FLAT = 1e-9;

  /** A corner above this share of the sampling rate has nothing left to remove. */
  private static final double HIGHEST_SHARE = 0.45;

  /** How a trace is scaled. */
  public enum Scaling {
    /** Mean 0 and deviation 1. */
    STANDARD,
    /** From 0 to 1. */
    RANGE,
    NONE
  }

  public Conditioning {
    if (highHz > 0 && highHz <= lowHz) {
      throw new IllegalArgumentException(
          "high_hz (" + highHz + ") must be above low_hz (" + lowHz + "), or 0");
    }
  }

  /** Filters with ends that are continued by prediction, which keeps the outer beats in place. */
  public double[] apply(Signal trace) {
    double high = highHz > 0 ? highHz : Double.POSITIVE_INFINITY;
    Signal filtered = lowHz > 0 ? BandPass.of(trace).between(lowHz, high) : belowHigh(trace);
    return scaled(filtered.samples(), trace);
  }

  /** The same filter with reflected ends: several times faster, for the many traces of a map. */
  double[] applyQuickly(Signal trace) {
    double[] samples = trace.samples().clone();
    if (lowHz > 0) {
      double cutoffHz = Math.min(lowHz, HIGHEST_SHARE * trace.rateHz());
      double[] slow = Butterworth.lowPass(trace, cutoffHz).samples();
      for (int i = 0; i < samples.length; i++) {
        samples[i] -= slow[i];
      }
    }
    return scaled(belowHigh(trace.with(samples)).samples(), trace);
  }

  private Signal belowHigh(Signal trace) {
    return highHz > 0 && highHz < HIGHEST_SHARE * trace.rateHz()
        ? Butterworth.lowPass(trace, highHz)
        : trace;
  }

  private double[] scaled(double[] trace, Signal original) {
    double flat = FLAT * Math.max(1e-3, Math.abs(original.samples()[0]));
    double offset = 0;
    double size = 1;
    if (scaling == Scaling.STANDARD) {
      offset = Samples.mean(trace);
      size = Samples.sd(trace);
    } else if (scaling == Scaling.RANGE) {
      offset = StatUtils.min(trace);
      size = StatUtils.max(trace) - offset;
    }
    double factor = size > flat || scaling == Scaling.NONE ? gain / size : 0;
    double[] scaled = new double[trace.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = (trace[i] - offset) * factor;
    }
    return scaled;
  }
}
