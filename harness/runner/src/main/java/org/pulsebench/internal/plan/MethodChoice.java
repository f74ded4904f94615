package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.Tune;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.TuningFold;
import org.pulsebench.results.TuningTrial;

/**
 * The settings that a method has in one fold: those written, or those of its best trial.
 *
 * @param trials empty if the method is not tuned
 */
public record MethodChoice(MethodSpec written, List<Trial> trials, Metric metric) {
  /** A trial's settings, and the task that scores them on the validation subjects. */
  public record Trial(Tune.Candidate candidate, Task task) {}

  /** Every method that it may turn out to be. */
  List<MethodSpec> candidates() {
    return trials.isEmpty()
        ? List.of(written)
        : trials.stream().map(trial -> trial.candidate().method()).toList();
  }

  List<Task> tasks() {
    return trials.stream().map(Trial::task).toList();
  }

  /** The method to train and test. It needs the outputs of all the trials. */
  public MethodSpec method(Cache cache) {
    return winner(cache).map(trial -> trial.candidate().method()).orElse(written);
  }

  /** Empty if the method is not tuned. */
  Optional<Trial> winner(Cache cache) {
    if (trials.isEmpty()) {
      return Optional.empty();
    }
    List<TrialOutcome> outcomes = outcomes(cache);
    int best =
        best(outcomes)
            .orElseThrow(
                () ->
                    new InputException(
                        "none of its "
                            + trials.size()
                            + " trials has a validation score; the first: "
                            + outcomes.get(0).whyNoScore(metric)));
    return Optional.of(trials.get(best));
  }

  /** Empty if the method is not tuned, or if a trial did not finish. */
  public Optional<TuningFold> record(Cache cache, int fold) {
    if (trials.isEmpty() || !tasks().stream().allMatch(task -> cache.has(task.key()))) {
      return Optional.empty();
    }
    List<TrialOutcome> outcomes = outcomes(cache);
    List<TuningTrial> rows = new ArrayList<>();
    for (int i = 0; i < trials.size(); i++) {
      Double score = outcomes.get(i).score(metric);
      rows.add(
          new TuningTrial(
              i + 1,
              Map.copyOf(trials.get(i).candidate().settings()),
              score,
              score == null ? outcomes.get(i).whyNoScore(metric) : null));
    }
    return Optional.of(
        new TuningFold(fold, metric.id(), rows, best(outcomes).map(rows::get).orElse(null)));
  }

  private List<TrialOutcome> outcomes(Cache cache) {
    return tasks().stream().map(task -> TrialOutcome.read(cache.read(task.key()))).toList();
  }

  /** A tie goes to the earlier trial, and so to the method as written. */
  private Optional<Integer> best(List<TrialOutcome> outcomes) {
    double sign = metric.higherIsBetter() ? -1 : 1;
    return IntStream.range(0, outcomes.size())
        .boxed()
        .filter(i -> outcomes.get(i).score(metric) != null)
        .min(
            Comparator.<Integer>comparingDouble(
                    i -> sign * requireNonNull(outcomes.get(i).score(metric)))
                .thenComparing(i -> i));
  }
}
