package org.pulsebench.internal.scoring;

import java.util.Arrays;
import java.util.List;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.protocol.Span;

/** Joins windows' waveforms into the unbroken stretches of a recording, by weighted overlap-add. */
public final class Stitch {
  private final double[] sums;
  private final double[] weights;
  private final double rateHz;

  public Stitch(int length, double rateHz) {
    this.sums = new double[length];
    this.weights = new double[length];
    this.rateHz = rateHz;
  }

  /** Adds a standardised waveform. Its middle, where a method saw the most, counts the most. */
  public void add(int from, double[] wave) {
    for (int i = 0; i < wave.length; i++) {
      double weight = Math.min(i + 1, wave.length - i);
      sums[from + i] += weight * wave[i];
      weights[from + i] += weight;
    }
  }

  /** The stretches that some window covers. */
  public List<Span> spans() {
    return Span.where(weights.length, i -> weights[i] > 0);
  }

  public Signal wave(Span span) {
    double[] wave = new double[span.count()];
    Arrays.setAll(wave, i -> sums[span.from() + i] / weights[span.from() + i]);
    return new Signal(wave, rateHz);
  }
}
