package org.pulsebench.internal.runs;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Series;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.fingerprint.ReferenceFingerprints;
import org.pulsebench.internal.plan.DatasetRecording;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.plan.Fold;
import org.pulsebench.internal.plan.Plan;
import org.pulsebench.internal.spec.MethodSpec;

/**
 * The test recordings that each method was trained on, found by their references' content.
 *
 * @param trainedOn by method; one without a leak is absent
 */
public record Leaks(Map<String, List<DatasetRecording>> trainedOn) {
  /**
   * Checks the model files that a spec names. It reads the test recordings only if a file carries
   * fingerprints, and passes over those that cannot be read.
   */
  public static Leaks ofModelFiles(Experiment experiment) {
    return find(experiment, Leaks::read, false);
  }

  /** Checks the run's own trainings too. */
  static Leaks of(Plan plan, Cache cache) {
    return find(plan.experiment(), item -> plan.recordings().pulse(cache, item), true);
  }

  private static Leaks find(
      Experiment experiment,
      Function<DatasetRecording, Optional<Series>> pulses,
      boolean ownTrainings) {
    Map<String, ReferenceFingerprints> files = new LinkedHashMap<>();
    for (MethodSpec method : experiment.spec().methods()) {
      Optional.ofNullable(method.model())
          .flatMap(model -> model.fingerprints())
          .ifPresent(prints -> files.put(method.name(), prints));
    }
    boolean own = ownTrainings && experiment.spec().trains();
    Map<String, List<DatasetRecording>> found = new LinkedHashMap<>();
    if (files.isEmpty() && !own) {
      return new Leaks(found);
    }
    for (Fold fold : experiment.folds()) {
      List<DatasetRecording> seen = own ? fold.seen() : List.of();
      ReferenceFingerprints trained =
          ReferenceFingerprints.of(
              () -> seen.stream().flatMap(item -> pulses.apply(item).stream()).iterator());
      for (DatasetRecording item : fold.test()) {
        Series pulse = pulses.apply(item).orElse(null);
        if (pulse == null) {
          continue;
        }
        boolean inFold = own && trained.recognises(pulse);
        for (MethodSpec method : experiment.spec().methods()) {
          ReferenceFingerprints file = files.get(method.name());
          if ((inFold && method.trains()) || (file != null && file.recognises(pulse))) {
            found.computeIfAbsent(method.name(), name -> new ArrayList<>()).add(item);
          }
        }
      }
    }
    return new Leaks(found);
  }

  private static Optional<Series> read(DatasetRecording item) {
    try {
      return Optional.of(item.recording().readReference(item.recording().readTraces()).pulse());
    } catch (InputException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  /** As {@code dataset/recording}. */
  List<String> labels(MethodSpec method) {
    return trainedOn.getOrDefault(method.name(), List.of()).stream()
        .map(DatasetRecording::label)
        .toList();
  }

  public List<String> warnings() {
    return trainedOn.entrySet().stream()
        .map(
            leak ->
                leak.getKey()
                    + ": by the content of their references, it was trained on "
                    + leak.getValue().size()
                    + " of the test recordings, such as "
                    + leak.getValue().get(0).label())
        .toList();
  }
}
