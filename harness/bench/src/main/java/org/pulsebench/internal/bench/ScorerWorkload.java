package org.pulsebench.internal.bench;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Contents;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.internal.rough.Pos;
import org.pulsebench.internal.scoring.ReferenceRate;
import org.pulsebench.internal.scoring.ScoredRecording;
import org.pulsebench.internal.scoring.Scorer;
import org.pulsebench.internal.scoring.ScorerSettings;
import org.pulsebench.internal.spec.Protocol;
import org.pulsebench.results.Rhythm;
import org.pulsebench.results.WaveMatch;
import org.pulsebench.results.WindowScore;

/** The scorer on one window: its rate alone, or every metric against the reference. */
final class ScorerWorkload implements Workload {
  static final String RATE = "heart-rate";
  static final String METRICS = "all-metrics";

  private final Scorer scorer;
  private final SampleRecording sample;
  private final InputCycle<Estimate> estimates;
  private final boolean rateOnly;

  private record Estimate(Window window, Signal wave) {}

  ScorerWorkload(Protocol protocol, String task) {
    // The synthetic sensor's waveform is all that there is to score against.
    scorer =
        new Scorer(
            new ScorerSettings(
                protocol.heartRate().readout(), protocol.band(), ReferenceRate.WAVEFORM));
    sample = SampleRecording.of(protocol);
    rateOnly = task.equals(RATE);
    estimates =
        new InputCycle<>(
            sample.windows().stream().map(window -> estimate(window, protocol.band())).toList());
  }

  private Estimate estimate(Window window, Band band) {
    Frames frames = sample.clip().frames().slice(window.from(), window.count());
    Pos pos = new Pos();
    return new Estimate(
        window, pos.extract(frames.region(Contents.FACE), frames.rateHz(), band, pos.defaults()));
  }

  @Override
  public Object call() {
    Estimate next = estimates.next();
    return rateOnly ? scorer.rhythm(next.wave) : score(next);
  }

  private ScoredRecording score(Estimate estimate) {
    return scorer.score(sample.clip(), List.of(estimate.window), List.of(estimate.wave));
  }

  @Override
  public void describe(WorkloadArrays arrays) {
    arrays.putRows("estimate", estimates.all(), estimate -> estimate.wave.samples());
    arrays.putRows("reference", sample.windows(), window -> sample.reference(window).samples());
    arrays.putRows(
        "output", estimates.all(), estimate -> figures(score(estimate).windows().get(0)));
  }

  /** In the order of {@code baselines/metrics.py}. */
  private static double[] figures(WindowScore score) {
    Rhythm truth = score.reference();
    Rhythm guess = score.estimate();
    WaveMatch wave = score.wave();
    return Stream.<@Nullable Double>of(
            truth.hrBpm(),
            truth.avnnMs(),
            truth.sdnnMs(),
            truth.rmssdMs(),
            guess.hrBpm(),
            guess.avnnMs(),
            guess.sdnnMs(),
            guess.rmssdMs(),
            score.ibiErrorMs(),
            wave.rmse(),
            wave.mape(),
            wave.pearson(),
            wave.cosine(),
            wave.pearsonZeroLag(),
            score.snrDb())
        .mapToDouble(value -> value == null ? Double.NaN : value)
        .toArray();
  }
}
