package org.pulsebench.internal.estimate;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pulsebench.api.Band;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.protocol.EvenTraces;

/**
 * Chooses the method that reads a recording best, and looks beyond the band before believing it.
 *
 * @param source the file that the traces were read from, which errors name
 */
public record PulseSearch(Path source, Traces traces, Band band) {
  /** Each further method gives noise another try, so the best of several must reach this. */
  private static final double LEAST_OF_SEVERAL = 0.05;

  private record Attempt(RoughCandidate candidate, Estimator.Result result) {
    double quality() {
      return result.estimate().quality();
    }
  }

  /** Some methods, and the single colours that these traces make worth trying. */
  public List<RoughCandidate> withColours(
      List<RoughCandidate> methods, String region, String shown) {
    return Stream.concat(
            methods.stream(),
            SkinColour.worthTrying(Estimator.even(source, traces), region, band).stream()
                .map(colour -> colour.of(region, shown)))
        .toList();
  }

  /** The reading of the highest quality; of equals, the first. */
  public Estimator.Result best(List<RoughCandidate> candidates) {
    Attempt best =
        candidates.stream()
            .map(candidate -> new Attempt(candidate, read(candidate, traces)))
            .reduce((first, next) -> next.quality() > first.quality() ? next : first)
            .orElseThrow();
    boolean byChance =
        candidates.size() > 1 && best.quality() > 0 && best.quality() < LEAST_OF_SEVERAL;
    Estimator.Result result =
        byChance ? best.result.withoutPulse(Estimator.NO_RHYTHM) : best.result;
    List<RoughCandidate> looked =
        result.estimate().hrBpm() == null ? candidates : List.of(best.candidate);
    return withinBand(result, looked, part -> read(best.candidate, part));
  }

  /**
   * The reading of a trained model.
   *
   * @param witnesses untrained signals, of which one must show a pulse too
   * @param pixels adds a recording's crops to its frames, for a model that reads them
   */
  public Estimator.Result modelled(
      String name, Predictor model, List<RoughCandidate> witnesses, UnaryOperator<Frames> pixels) {
    Estimator estimator =
        new Estimator(
            name,
            model,
            witnesses.stream().map(witness -> witness.source().apply(band)).toList(),
            band);
    Function<Traces, Estimator.Result> read = part -> estimator.estimate(source, part, pixels);
    return withinBand(read.apply(traces), witnesses.subList(0, 1), read);
  }

  private Estimator.Result read(RoughCandidate candidate, Traces part) {
    return new Estimator(candidate.name(), candidate.source().apply(band)::of, List.of(), band)
        .estimate(source, part);
  }

  /** What lies outside the band is left out; if most does, no rate is given. */
  private Estimator.Result withinBand(
      Estimator.Result result,
      List<RoughCandidate> candidates,
      Function<Traces, Estimator.Result> again) {
    EvenTraces even = Estimator.even(source, traces);
    BeyondBand beyond =
        candidates.stream()
            .map(candidate -> BeyondBand.of(even, candidate, band))
            .max(Comparator.comparingDouble(BeyondBand::share))
            .orElseThrow();
    if (beyond.spans().isEmpty() || Stillness.isStill(even, band)) {
      return result;
    }
    if (beyond.isApartFrom(result.estimate(), band)) {
      return result.noting(beyond.note(band));
    }
    if (beyond.share() > 0.5) {
      return result.withoutPulse("no pulse within the band: " + beyond.note(band));
    }
    return result.estimate().hrBpm() == null
        ? result.noting(beyond.note(band))
        : again.apply(beyond.leftOutOf(traces)).noting(beyond.note(band));
  }
}
