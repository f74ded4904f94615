package org.pulsebench.internal.signal;

import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;

/**
 * Zero-phase band-passes of one signal. Its ends are continued by linear prediction, because
 * reflecting a pulse moves its first and last beats by tens of milliseconds.
 */
public final class BandPass {
  private static final double PAD_SECONDS = 3;

  /** Cut-offs stay below this share of the sampling rate. */
  private static final double HIGHEST_SHARE = 0.45;

  private final double[] padded;
  private final int pad;
  private final double rateHz;

  private BandPass(double[] padded, int pad, double rateHz) {
    this.padded = padded;
    this.pad = pad;
    this.rateHz = rateHz;
  }

  /** Prepares a signal, for as many bands as are wanted. */
  public static BandPass of(Signal signal) {
    int pad = (int) Math.ceil(PAD_SECONDS * signal.rateHz());
    double[] level = Detrend.linear(signal.samples());
    return new BandPass(LinearPrediction.extend(level, pad, signal.rateHz()), pad, signal.rateHz());
  }

  /** Keeps a band of heart rates. The corners lie outside it, so that its ends are not weakened. */
  public static Signal pulse(Signal signal, Band band) {
    return of(signal).between(lowCornerHz(band), highCornerHz(band));
  }

  /** The high-pass corner that leaves nine tenths of a band's slowest rate. */
  public static double lowCornerHz(Band band) {
    return 0.75 * band.lowHz();
  }

  /** The low-pass corner that leaves four fifths of a band's fastest rate. */
  public static double highCornerHz(Band band) {
    return 1.2 * band.highHz();
  }

  /** Halves the amplitude at both corners. A high corner that the rate cannot hold is left out. */
  public Signal between(double lowHz, double highHz) {
    return continued(lowHz, highHz).slice(pad, padded.length - 2 * pad);
  }

  /** How many predicted samples {@link #continued} has before the signal, and after it. */
  public int pad() {
    return pad;
  }

  /** The same as {@link #between}, with the predicted ends left on. */
  public Signal continued(double lowHz, double highHz) {
    double[] work = padded.clone();
    Butterworth.high(Math.min(lowHz, HIGHEST_SHARE * rateHz), rateHz).applyTo(work);
    if (highHz < HIGHEST_SHARE * rateHz) {
      Butterworth.low(highHz, rateHz).applyTo(work);
    }
    return new Signal(work, rateHz);
  }
}
