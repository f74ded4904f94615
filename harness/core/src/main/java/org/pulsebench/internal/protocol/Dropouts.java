package org.pulsebench.internal.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Quality;
import org.pulsebench.internal.signal.Resampler;

/**
 * Finds where a sensor that still delivers values is off the skin. A stretch must both look unlike
 * the recording's clear pulse, by its level, size or roughness, and hold no pulse of its own. So a
 * faint pulse stays, and so does a recording that is poor throughout.
 */
final class Dropouts {
  /** A block holds a whole beat of the slowest heart. */
  static final double BLOCK_SECONDS = 2;

  private static final double HOP_SECONDS = 0.25;
  private static final double SMOOTHING_SECONDS = 0.1;

  /** A swing this many times that of the blocks on both sides is the finger coming or going. */
  private static final double LEAP = 10;

  private static final double SIDE_SECONDS = 8;

  /** A level this many swings from every clear pulse is another state of the sensor. */
  private static final double FAR = 4;

  /** A block is quiet under this share of the pulse's swing; alone, under the second. */
  private static final double QUIET = 0.25;

  private static final double SILENT = 0.1;

  /** A block is rough at this many times the pulse's second differences, for its swing. */
  private static final double ROUGH = 2.5;

  /** A hiss that has begun goes on at this share of those limits, since its roughness wavers. */
  private static final double STILL_ROUGH = 0.6;

  /** It must also be nearly as rough as white noise, which has 0.45 or more. */
  private static final double HISS = 0.3;

  private static final Band ANY_HEART = new Band(30, 240);
  private static final double JUDGED_HZ = 30;
  private static final double LEAST_JUDGED_SECONDS = 4;
  private static final double MOST_JUDGED_SECONDS = 30;
  private static final double WITNESS_SECONDS = 8;
  private static final int MOST_WITNESSES = 24;
  private static final double STEADY = 2.5;
  private static final double CLEAR_QUALITY = 0.6;
  private static final double NO_QUALITY = 0.3;

  private final double[] times;
  private final double[] values;
  private final double rateHz;
  private final double[] smooth;
  private final List<Span> blocks = new ArrayList<>();

  /** The values are NaN where a gap is known, and are not written to. */
  Dropouts(double[] times, double[] values, double rateHz) {
    this.times = times;
    this.values = values;
    this.rateHz = rateHz;
    this.smooth = smoothed(values, (int) (SMOOTHING_SECONDS * rateHz / 2));
    int size = samples(BLOCK_SECONDS);
    for (int from = 0; size <= values.length; from += samples(HOP_SECONDS)) {
      blocks.add(new Span(Math.min(from, values.length - size), size));
      if (from >= values.length - size) {
        break;
      }
    }
  }

  /** The steepest step of each leap in level, as the two samples beside it. */
  List<Span> leaps() {
    double[] swings =
        blocks.stream().mapToDouble(block -> OrderStatistics.range(values, block)).toArray();
    int overlap = (int) (BLOCK_SECONDS / HOP_SECONDS);
    int side = overlap + (int) (SIDE_SECONDS / HOP_SECONDS);
    return IntStream.range(0, swings.length)
        .filter(
            i -> {
              double before = median(swings, i - side, i - overlap + 1);
              double after = median(swings, i + overlap, i + side + 1);
              double usual = Math.max(before, after);
              return usual > 0 && swings[i] > LEAP * usual;
            })
        .map(i -> steepest(blocks.get(i)))
        .distinct()
        .mapToObj(at -> new Span(at, 2))
        .toList();
  }

  /** The pieces between gaps that lie at another level than the pulse, and hold none. */
  List<Span> elsewhere() {
    List<Span> pieces = Span.where(values.length, i -> !Double.isNaN(values[i]));
    if (pieces.size() < 2) {
      return List.of();
    }
    List<Span> clear = witnesses();
    double swing = usual(clear, block -> OrderStatistics.range(values, block));
    double[] levels = clear.stream().mapToDouble(this::level).toArray();
    return pieces.stream()
        .filter(
            piece -> {
              double level = level(piece);
              return levels.length > 0
                  && Arrays.stream(levels).allMatch(other -> Math.abs(level - other) > FAR * swing);
            })
        .filter(this::pulseless)
        .toList();
  }

  /** The stretches that are far quieter or rougher than the pulse, and hold none. */
  List<Span> unlikeThePulse() {
    double[] swings = blocks.stream().mapToDouble(this::swing).toArray();
    double[] roughness = blocks.stream().mapToDouble(this::roughness).toArray();
    if (!(OrderStatistics.quantile(swings, 0) < QUIET * OrderStatistics.quantile(swings, 1))
        && !(OrderStatistics.quantile(roughness, 1)
            > Math.max(HISS, ROUGH * OrderStatistics.quantile(roughness, 0)))) {
      return List.of();
    }
    List<Span> clear = witnesses();
    double swing = usual(clear, this::swing);
    double rough = usual(clear, this::roughness);
    boolean[] odd = new boolean[values.length];
    boolean[] silent = new boolean[values.length];
    boolean[] hisses = hisses(roughness, rough);
    for (int i = 0; i < swings.length; i++) {
      Span block = blocks.get(i);
      if (swings[i] < QUIET * swing || hisses[i]) {
        Arrays.fill(odd, block.from(), block.end(), true);
        silent[block.from()] = swings[i] < SILENT * swing;
      }
    }
    int margin = samples(HOP_SECONDS + SMOOTHING_SECONDS);
    return Span.where(odd.length, i -> odd[i] && !Double.isNaN(values[i])).stream()
        .filter(
            span ->
                span.seconds(times) >= LEAST_JUDGED_SECONDS
                    ? pulseless(span)
                    : IntStream.range(span.from(), span.end()).anyMatch(i -> silent[i]))
        .map(span -> span.widened(margin, values.length))
        .toList();
  }

  private static boolean[] hisses(double[] roughness, double pulse) {
    double rough = Math.max(HISS, ROUGH * pulse);
    boolean[] hisses = new boolean[roughness.length];
    for (Span run : Span.where(hisses.length, i -> roughness[i] > STILL_ROUGH * rough)) {
      Arrays.fill(
          hisses, run.from(), run.end(), OrderStatistics.quantile(run.of(roughness), 1) > rough);
    }
    return hisses;
  }

  /** Some stretches, spread over the recording, that hold a clear pulse. */
  private List<Span> witnesses() {
    int size = samples(WITNESS_SECONDS);
    int hop = Math.max(size / 2, values.length / MOST_WITNESSES);
    List<Span> clear = new ArrayList<>();
    for (Span piece : Span.where(values.length, i -> !Double.isNaN(values[i]))) {
      int count = Math.min(size, piece.count());
      for (int from = piece.from(); from + count <= piece.end(); from += hop) {
        Span span = new Span(from, count);
        if (steady(span) && quality(span) >= CLEAR_QUALITY) {
          clear.add(span);
        }
      }
    }
    return clear;
  }

  /** One bump in a quiet stretch can pass for a slow pulse. */
  private boolean steady(Span span) {
    var swings =
        span.parts(BLOCK_SECONDS * rateHz).stream()
            .mapToDouble(block -> OrderStatistics.range(values, block))
            .summaryStatistics();
    return swings.getMax() < STEADY * swings.getMin();
  }

  /** The median of a measure over the blocks of some stretches; NaN if there are none. */
  private double usual(List<Span> stretches, ToDoubleFunction<Span> measure) {
    int size = samples(BLOCK_SECONDS);
    return OrderStatistics.quantile(
        stretches.stream()
            .flatMap(
                span ->
                    IntStream.range(0, span.count() / size)
                        .mapToObj(i -> new Span(span.from() + i * size, size)))
            .mapToDouble(measure)
            .toArray(),
        0.5);
  }

  /** A long stretch is judged part by part, and most parts decide. */
  private boolean pulseless(Span span) {
    List<Span> parts = span.parts(MOST_JUDGED_SECONDS * rateHz);
    return 2 * parts.stream().filter(part -> quality(part) < NO_QUALITY).count() > parts.size();
  }

  private double quality(Span span) {
    if (span.count() < LEAST_JUDGED_SECONDS * rateHz) {
      return 0;
    }
    // The stamps' jitter matters little here, and holes in them must not count as a lack of pulse.
    Signal even = new Signal(span.of(values), rateHz);
    Signal slow = Resampler.toRate(even, Math.min(JUDGED_HZ, rateHz));
    double quality = Quality.ofWindow(slow, Band.DEFAULT);
    // The wide band comes second, since deep breathing can hide a pulse in it.
    return quality >= CLEAR_QUALITY
        ? quality
        : Math.max(quality, Quality.ofWindow(slow, ANY_HEART));
  }

  private double level(Span span) {
    return OrderStatistics.quantile(span.of(values), 0.5);
  }

  /** NaN for a block that touches a gap. */
  private double swing(Span block) {
    return Double.isNaN(values[block.from()] + values[block.end() - 1])
        ? Double.NaN
        : OrderStatistics.range(smooth, block);
  }

  /**
   * The mean second difference over the swing; the lesser of the block's halves, for a sharp edge.
   */
  private double roughness(Span block) {
    double[] sums = new double[2];
    for (int i = 1; i < block.count() - 1; i++) {
      int at = block.from() + i;
      sums[2 * i / block.count()] += Math.abs(values[at - 1] - 2 * values[at] + values[at + 1]);
    }
    return Math.min(sums[0], sums[1]) / block.count() / swing(block);
  }

  private int steepest(Span block) {
    int best = block.from();
    double most = 0;
    for (int i = block.from(); i < block.end() - 1; i++) {
      if (Math.abs(values[i + 1] - values[i]) > most) {
        most = Math.abs(values[i + 1] - values[i]);
        best = i;
      }
    }
    return best;
  }

  private int samples(double seconds) {
    return (int) Math.max(1, Math.round(seconds * rateHz));
  }

  /** 0 where there is nothing to take it of. */
  private static double median(double[] values, int from, int to) {
    int start = Math.min(values.length, Math.max(0, from));
    int end = Math.max(start, Math.min(values.length, to));
    double median = OrderStatistics.quantile(Arrays.copyOfRange(values, start, end), 0.5);
    return Double.isNaN(median) ? 0 : median;
  }

  /** A running mean; NaN where it would reach a gap or an end. */
  private static double[] smoothed(double[] values, int reach) {
    double[] smooth = new double[values.length];
    Arrays.fill(smooth, Double.NaN);
    for (Span piece : Span.where(values.length, i -> !Double.isNaN(values[i]))) {
      double sum = 0;
      for (int i = piece.from(); i < piece.end(); i++) {
        sum += values[i];
        if (i - piece.from() >= 2 * reach) {
          smooth[i - reach] = sum / (2 * reach + 1);
          sum -= values[i - 2 * reach];
        }
      }
    }
    return smooth;
  }
}
