package org.pulsebench.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.signal.Samples;

/**
 * A label's lag behind its video as a straight line in time. Blocks of the video's pulse are
 * correlated with the label at every lag. The line along which they agree best picks one peak in
 * each block, among the many that lie a beat apart, and a regression through the peaks refines it.
 *
 * @param lagSeconds the lag at the first frame
 * @param slope the lag gained in each second
 * @param pearson the blocks' mean correlation along the line
 */
record DriftFit(double lagSeconds, double slope, double pearson) {
  private static final double BLOCK_SECONDS = 10;
  private static final int LEAST_BLOCKS = 4;
  private static final int MOST_BLOCKS = 48;
  private static final double MOST_OFFSET_SECONDS = 10;
  private static final double MOST_SLOPE = 0.025;
  private static final double MOST_SLIP_SECONDS = 20;

  /** Of lines that fit a steady pulse equally, a beat apart, this picks the nearest. */
  private static final double COST_PER_SECOND = 0.002;

  /** Within a minute or two, the pulse's own delay wanders by less than this. */
  private static final double LEAST_SLIP_SECONDS = 0.12;

  /** Over many minutes it wanders further, so a slope under this must slip by the next. */
  private static final double GENTLE_SLOPE = 0.0008;

  private static final double LEAST_GENTLE_SLIP_SECONDS = 0.3;

  private static final double LEAST_PEARSON = 0.4;

  /** The line must fit this much better than the best constant lag. */
  private static final double BETTER = 0.02;

  private static final double LEAST_STANDARD_ERRORS = 6;

  /** A block's own peak counts if it is this near the line, and most must be. */
  private static final double NEAR_SECONDS = 0.12;

  private static final double NEAR_SHARE = 0.7;

  /** A block's correlation with the label at each lag, from {@code -reach} samples up. */
  private record Profile(double seconds, double[] pearsons, int reach) {
    double at(double lagSamples) {
      int index = (int) (lagSamples + reach + 0.5);
      return index < 0 || index >= pearsons.length ? 0 : pearsons[index];
    }
  }

  /** In samples, and samples a second. */
  private record Line(double lag, double slope, double pearson, double score) {}

  /**
   * The drift, if one is plain. Both signals are band-passed, of one rate and length, and NaN in
   * their gaps.
   */
  static Optional<DriftFit> between(Signal video, Signal label) {
    double rateHz = video.rateHz();
    int offsets = (int) (Math.min(MOST_OFFSET_SECONDS, video.seconds() / 5) * rateHz);
    int slips = (int) (Math.min(MOST_SLIP_SECONDS, MOST_SLOPE * video.seconds()) * rateHz);
    List<Profile> profiles = profiles(video, label, offsets + slips);
    if (profiles.size() < LEAST_BLOCKS) {
      return Optional.empty();
    }
    Line level = best(profiles, offsets, 0, rateHz);
    Line best = level;
    for (int slip = -slips; slip <= slips; slip++) {
      Line line = best(profiles, offsets, slip / video.seconds(), rateHz);
      best = line.score > best.score ? line : best;
    }
    if (best.pearson < LEAST_PEARSON || best.pearson < level.pearson + BETTER) {
      return Optional.empty();
    }
    SimpleRegression fit = throughPeaks(profiles, best, rateHz);
    double covered = profiles.get(profiles.size() - 1).seconds - profiles.get(0).seconds;
    double slope = Math.abs(fit.getSlope());
    return fit.getN() >= Math.max(LEAST_BLOCKS, NEAR_SHARE * profiles.size())
            && slope * (covered + BLOCK_SECONDS)
                >= (slope < GENTLE_SLOPE ? LEAST_GENTLE_SLIP_SECONDS : LEAST_SLIP_SECONDS)
            && slope >= LEAST_STANDARD_ERRORS * fit.getSlopeStdErr()
        ? Optional.of(new DriftFit(fit.getIntercept(), fit.getSlope(), best.pearson))
        : Optional.empty();
  }

  private static List<Profile> profiles(Signal video, Signal label, int reach) {
    double size = BLOCK_SECONDS * video.rateHz();
    List<Span> blocks =
        Span.where(video.length(), i -> !Double.isNaN(video.samples()[i] + label.samples()[i]))
            .stream()
            .filter(span -> span.count() >= size / 2)
            .flatMap(span -> span.parts(size).stream())
            .toList();
    List<Profile> profiles = new ArrayList<>();
    int count = Math.min(MOST_BLOCKS, blocks.size());
    for (int i = 0; i < count; i++) {
      Span block = blocks.get((int) ((long) i * blocks.size() / count));
      double[] pearsons = new double[2 * reach + 1];
      Arrays.setAll(pearsons, k -> pearson(video, label, block, k - reach));
      profiles.add(
          new Profile((block.from() + block.count() / 2.0) / video.rateHz(), pearsons, reach));
    }
    return profiles;
  }

  /** 0 where the label has a gap, or under half of the block is left. */
  private static double pearson(Signal video, Signal label, Span block, int lag) {
    int from = Math.max(block.from(), -lag);
    int count = Math.min(block.end(), label.length() - lag) - from;
    double pearson =
        2 * count < block.count()
            ? 0
            : Samples.pearson(video.samples(), from, label.samples(), from + lag, count);
    return Double.isNaN(pearson) ? 0 : pearson;
  }

  private static Line best(List<Profile> profiles, int offsets, double slope, double rateHz) {
    Line best = new Line(0, slope, 0, Double.NEGATIVE_INFINITY);
    for (int lag = -offsets; lag <= offsets; lag++) {
      double sum = 0;
      for (Profile profile : profiles) {
        sum += profile.at(lag + slope * profile.seconds);
      }
      double pearson = sum / profiles.size();
      double score = pearson - COST_PER_SECOND * Math.abs(lag) / rateHz;
      if (score > best.score) {
        best = new Line(lag, slope, pearson, score);
      }
    }
    return best;
  }

  private static SimpleRegression throughPeaks(List<Profile> profiles, Line line, double rateHz) {
    SimpleRegression fit = new SimpleRegression();
    int near = (int) Math.ceil(NEAR_SECONDS * rateHz);
    for (Profile profile : profiles) {
      int centre = (int) Math.round(line.lag + line.slope * profile.seconds);
      int peak =
          IntStream.rangeClosed(centre - near, centre + near)
              .reduce((a, b) -> profile.at(b) > profile.at(a) ? b : a)
              .orElseThrow();
      if (Math.abs(peak - centre) < near && profile.at(peak) > LEAST_PEARSON / 2) {
        double between =
            Samples.vertexOffset(profile.at(peak - 1), profile.at(peak), profile.at(peak + 1));
        fit.addData(profile.seconds, (peak + between) / rateHz);
      }
    }
    return fit;
  }
}
