package org.pulsebench.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pulsebench.internal.plan.DatasetRecording;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.plan.Fold;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.ModelLabel;
import org.pulsebench.internal.spec.Split;
import org.pulsebench.internal.text.NaturalOrder;

/** What can make a method's figures flatter it, or wrong it, though the spec is valid. */
public final class MethodWarnings {
  private static final int FEW_VALIDATION_SUBJECTS = 3;

  private MethodWarnings() {}

  public static List<String> of(Experiment experiment) {
    List<String> warnings = new ArrayList<>(split(experiment));
    warnings.addAll(tuning(experiment));
    for (MethodSpec method : experiment.spec().methods()) {
      Optional.ofNullable(method.model())
          .ifPresent(model -> warnings.addAll(imported(method, model.label(), experiment)));
    }
    return warnings;
  }

  private static List<String> split(Experiment experiment) {
    if (experiment.spec().protocol().split().kind() == Split.Kind.BY_CLIP) {
      return List.of(
          "the split is by clip, so the same subjects are trained on and tested: the figures say nothing about new people");
    }
    // Ids are compared within one adapter: p1 of one layout is rarely p1 of another.
    Function<DatasetRecording, String> person =
        item -> item.dataset().adapter().name() + " subject " + item.recording().subject();
    Set<String> shared = new TreeSet<>(NaturalOrder.TEXT);
    if (experiment.spec().trains() && !experiment.inventory().synthetic()) {
      for (Fold fold : experiment.folds()) {
        Set<String> seen = fold.seen().stream().map(person).collect(Collectors.toSet());
        fold.test().stream().map(person).filter(seen::contains).forEach(shared::add);
      }
    }
    return shared.isEmpty()
        ? List.of()
        : List.of(
            shared.size()
                + " ids, such as "
                + shared.iterator().next()
                + ", are trained on in one dataset and tested in another; they are taken to be different people");
  }

  private static List<String> tuning(Experiment experiment) {
    long fewest =
        experiment.folds().stream()
            .mapToLong(
                fold ->
                    fold.validation().stream().map(DatasetRecording::subject).distinct().count())
            .min()
            .orElse(0);
    return !experiment.spec().tune().any() || fewest >= FEW_VALIDATION_SUBJECTS
        ? List.of()
        : List.of(
            "tuning has "
                + fewest
                + (fewest == 1 ? " validation subject" : " validation subjects")
                + " in a fold, and fewer than three choose almost at random; raise"
                + " protocol.split.validation_share");
  }

  private static List<String> imported(MethodSpec method, ModelLabel label, Experiment experiment) {
    List<String> warnings = new ArrayList<>();
    List<String> seen =
        experiment.tested().stream()
            .map(item -> item.subject().toString())
            .distinct()
            .filter(label::saw)
            .toList();
    if (!seen.isEmpty()) {
      warnings.add(
          method.name()
              + ": its file says that it was trained on "
              + seen.size()
              + " of the test subjects, such as "
              + seen.get(0));
    }
    label
        .rough()
        .filter(rough -> rough.startsWith("{") && !rough.equals(method.rough().tree().toString()))
        .ifPresent(
            rough ->
                warnings.add(
                    method.name()
                        + ": its file was trained on the rough signal "
                        + rough
                        + ", and is given another"));
    return warnings;
  }
}
