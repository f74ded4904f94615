package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.beats.BeatShapes;
import org.pulsebench.internal.scoring.ScoredRecording;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.results.BeatShape;
import org.pulsebench.results.Fallback;
import org.pulsebench.results.ReadoutRates;
import org.pulsebench.results.RecordingScore;
import org.pulsebench.results.Rhythm;
import org.pulsebench.results.Variability;
import org.pulsebench.results.WaveMatch;
import org.pulsebench.results.WindowScore;

/** The median of each figure of some references. A figure that none of them has is null. */
record TypicalFigures(
    Rhythm rhythm,
    ReadoutRates rates,
    @Nullable Variability variability,
    @Nullable BeatShape shape) {
  /** Of one recording's reference, from any scores against it. */
  static TypicalFigures of(ScoredRecording scored) {
    return median(
        scored.windows().stream()
            .map(
                window ->
                    new TypicalFigures(
                        window.reference(),
                        requireNonNull(window.referenceRates()),
                        scored.recording().referenceVariability(),
                        scored.recording().referenceShape()))
            .toList());
  }

  static TypicalFigures median(List<TypicalFigures> all) {
    List<Rhythm> rhythms = all.stream().map(TypicalFigures::rhythm).toList();
    List<ReadoutRates> rates = all.stream().map(TypicalFigures::rates).toList();
    return new TypicalFigures(
        new Rhythm(
            median(rhythms, Rhythm::hrBpm),
            medianOfDefined(rhythms, Rhythm::avnnMs),
            medianOfDefined(rhythms, Rhythm::sdnnMs),
            medianOfDefined(rhythms, Rhythm::rmssdMs)),
        new ReadoutRates(
            median(rates, ReadoutRates::beatsBpm),
            median(rates, ReadoutRates::spectrumBpm),
            median(rates, ReadoutRates::plainFftBpm),
            median(rates, ReadoutRates::plainPeaksBpm)),
        variability(all.stream().flatMap(one -> Stream.ofNullable(one.variability)).toList()),
        shape(all.stream().flatMap(one -> Stream.ofNullable(one.shape)).toList()));
  }

  /**
   * These figures as the estimate of every window of a recording. They are no waveform, so the
   * waveform's metrics are undefined.
   *
   * @param truth any scores against the recording's reference
   * @param beatsSeconds the reference's beats in each window
   */
  ScoredRecording asEstimate(ScoredRecording truth, List<double[]> beatsSeconds) {
    List<WindowScore> windows = new ArrayList<>();
    for (int i = 0; i < truth.windows().size(); i++) {
      WindowScore window = truth.windows().get(i);
      windows.add(
          new WindowScore(
              window.startSeconds(),
              window.reference(),
              rhythm,
              Fallback.NONE,
              window.reference().avnnMs() == null ? null : intervalErrorMs(beatsSeconds.get(i)),
              new WaveMatch(null, null, null, null, null),
              null,
              window.referenceRates(),
              rates));
    }
    RecordingScore whole = truth.recording();
    BeatShape trueShape = whole.referenceShape();
    return new ScoredRecording(
        windows,
        new RecordingScore(
            null,
            whole.spanSeconds(),
            whole.referenceVariability(),
            variability,
            trueShape,
            shape,
            trueShape == null || shape == null ? null : pearson(trueShape, shape)));
  }

  private static @Nullable Double pearson(BeatShape a, BeatShape b) {
    double r = BeatShapes.pearson(a, b);
    return Double.isFinite(r) ? r : null;
  }

  /** Each true interval counts for the time that it spans, as in the scorer. */
  private @Nullable Double intervalErrorMs(double[] beatsSeconds) {
    Double steadyMs = rhythm.avnnMs();
    if (steadyMs == null || beatsSeconds.length < 2) {
      return null;
    }
    double error = 0;
    for (double interval : Samples.differences(beatsSeconds)) {
      error += interval * Math.abs(1000 * interval - steadyMs);
    }
    return error / (beatsSeconds[beatsSeconds.length - 1] - beatsSeconds[0]);
  }

  private static @Nullable Variability variability(List<Variability> all) {
    return all.isEmpty()
        ? null
        : new Variability(
            median(all, Variability::lf),
            median(all, Variability::hf),
            median(all, Variability::lfHf),
            median(all, Variability::rfHz));
  }

  private static @Nullable BeatShape shape(List<BeatShape> all) {
    return all.isEmpty()
        ? null
        : new BeatShape(
            median(all, BeatShape::t1Seconds),
            median(all, BeatShape::t2Seconds),
            median(all, BeatShape::h1),
            medianOfDefined(all, BeatShape::h2),
            medianOfDefined(all, BeatShape::h3),
            IntStream.range(0, all.get(0).beat().size())
                .mapToObj(i -> median(all, shape -> shape.beat().get(i)))
                .toList());
  }

  private static <T> double median(List<T> all, ToDoubleFunction<T> figure) {
    return new Median().evaluate(all.stream().mapToDouble(figure).toArray());
  }

  private static <T> @Nullable Double medianOfDefined(List<T> all, Figure<T> figure) {
    List<Double> defined = all.stream().flatMap(one -> Stream.ofNullable(figure.of(one))).toList();
    return defined.isEmpty() ? null : median(defined, Double::doubleValue);
  }

  private interface Figure<T> {
    @Nullable Double of(T source);
  }
}
