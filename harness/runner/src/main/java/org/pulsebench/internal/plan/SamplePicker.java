package org.pulsebench.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.internal.scoring.Scorer;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.results.WindowScore;

/** Keeps a bounded choice of waveforms for the report: the worst, and an even spread. */
final class SamplePicker {
  private static final int WORST = 12;
  private static final int SPREAD = 12;

  private record Candidate(
      int index, int window, double errorBpm, Supplier<UnitScores.Sample> sample) {}

  private final MethodSpec method;
  private final TestSet set;
  private final Scorer scorer;
  private final List<Candidate> worst = new ArrayList<>();
  private final List<Candidate> spread = new ArrayList<>();

  SamplePicker(MethodSpec method, TestSet set, Scorer scorer) {
    this.method = method;
    this.set = set;
    this.scorer = scorer;
  }

  void offer(
      int index,
      Clip clip,
      List<Window> windows,
      List<Signal> estimates,
      List<WindowScore> scores) {
    for (int i = 0; i < windows.size(); i++) {
      Window window = windows.get(i);
      Signal estimate = estimates.get(i);
      WindowScore score = scores.get(i);
      Candidate candidate =
          new Candidate(
              index,
              i,
              Math.abs(score.estimate().hrBpm() - score.reference().hrBpm()),
              () -> sample(index, clip, window, estimate, score));
      worst.add(candidate);
      if (i == windows.size() / 2 && inSpread(index)) {
        spread.add(candidate);
      }
    }
    worst.sort(Comparator.comparingDouble(Candidate::errorBpm).reversed());
    worst.subList(Math.min(WORST, worst.size()), worst.size()).clear();
  }

  List<UnitScores.Sample> samples() {
    return Stream.concat(worst.stream(), spread.stream())
        .distinct()
        .map(candidate -> candidate.sample().get())
        .toList();
  }

  /** Goes by the position among all recordings, so that every method shows the same ones. */
  private boolean inSpread(int index) {
    int stride = (set.recordings().extractions().size() + SPREAD - 1) / SPREAD;
    return Math.floorMod(set.items().get(index).recording().id().hashCode(), stride) == 0;
  }

  private UnitScores.Sample sample(
      int index, Clip clip, Window window, Signal estimate, WindowScore score) {
    Signal reference = clip.reference().slice(window.from(), window.count());
    float[] rough =
        method.model() == null || method.readsRegions() || method.crop().isPresent()
            ? null
            : floats(
                Prediction.predict(
                    method.roughSource(set.protocol().band())::of, clip.frames(), window));
    return new UnitScores.Sample(
        index,
        score.startSeconds(),
        estimate.rateHz(),
        rough,
        floats(estimate),
        floats(reference),
        scorer.beats(estimate),
        clip.hasBeats()
            ? clip.beatsSeconds(window.from(), window.count())
            : scorer.beats(reference));
  }

  private static float[] floats(Signal signal) {
    float[] floats = new float[signal.length()];
    for (int i = 0; i < floats.length; i++) {
      float value = (float) signal.samples()[i];
      floats[i] = Float.isFinite(value) ? value : 0;
    }
    return floats;
  }
}
