package org.pulsebench.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.internal.beats.Quality;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.signal.Samples;

/**
 * Tells a contact waveform that falls with blood volume, as a sensor's raw counts do. A pulse rises
 * faster than it falls, and its peaks are narrower than its troughs; both show as skew. A symmetric
 * or noisy wave says nothing, and is taken to be upright.
 */
public final class Polarity {
  private static final double BLOCK_SECONDS = 10;
  private static final double LEAST_SECONDS = 4;
  private static final int MOST_BLOCKS = 30;
  private static final double CLEAR_QUALITY = 0.5;

  /** The peaks' width counts for less than the slopes, since clipping and filters change it. */
  private static final double WIDTH_WEIGHT = 0.5;

  private static final double PLAIN_SKEW = 0.3;
  private static final double SURE_SKEW = 0.8;
  private static final double AGREEING_SHARE = 0.75;

  private Polarity() {}

  /** Judges a waveform that is NaN in its gaps. */
  public static boolean isUpsideDown(Signal wave, Band band) {
    return mostFall(skews(wave, band), PLAIN_SKEW);
  }

  /** The same for a signal that may come from a camera, whose shape is less to be trusted. */
  public static boolean isSurelyUpsideDown(Signal wave, Band band) {
    double[] skews = skews(wave, band);
    return mostFall(skews, skews.length > 1 ? SURE_SKEW : 2 * SURE_SKEW);
  }

  private static boolean mostFall(double[] skews, double least) {
    long falling = Arrays.stream(skews).filter(skew -> skew < -least).count();
    return falling > 0 && falling >= AGREEING_SHARE * skews.length;
  }

  /** One figure for each block with a clear pulse, positive when upright; none if few are clear. */
  private static double[] skews(Signal wave, Band band) {
    List<Span> blocks = blocks(wave);
    List<Double> skews = new ArrayList<>();
    int judged = 0;
    for (int i = 0; i < blocks.size(); i += 1 + blocks.size() / MOST_BLOCKS, judged++) {
      Pulse pulse = Pulse.of(wave.with(blocks.get(i).of(wave.samples())), band);
      if (pulse != null && Quality.of(List.of(pulse)) >= CLEAR_QUALITY) {
        double[] samples = pulse.wave().samples();
        skews.add(skew(Samples.differences(samples)) + WIDTH_WEIGHT * skew(samples));
      }
    }
    return 2 * skews.size() < judged
        ? new double[0]
        : skews.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static List<Span> blocks(Signal wave) {
    List<Span> blocks = new ArrayList<>();
    for (Span span : Span.where(wave.length(), i -> !Double.isNaN(wave.samples()[i]))) {
      if (span.count() >= LEAST_SECONDS * wave.rateHz()) {
        blocks.addAll(span.parts(BLOCK_SECONDS * wave.rateHz()));
      }
    }
    return blocks;
  }

  private static double skew(double[] samples) {
    return Arrays.stream(Samples.standardised(samples)).map(x -> x * x * x).sum() / samples.length;
  }
}
