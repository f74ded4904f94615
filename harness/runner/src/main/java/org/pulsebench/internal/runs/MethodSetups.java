package org.pulsebench.internal.runs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.ModelSpec;
import org.pulsebench.internal.spec.Protocol;
import org.pulsebench.results.MethodSetup;
import org.pulsebench.results.TrainingRow;

/** Says what ran under a method's name, which tuning can make differ from fold to fold. */
final class MethodSetups {
  private MethodSetups() {}

  /** {@code ran} has the method as each fold ran it. */
  static String description(List<MethodSpec> ran) {
    ModelSpec<?> model = ran.get(0).model();
    return (model == null ? "" : model.type().name() + " on ") + input(ran);
  }

  static MethodSetup of(List<MethodSpec> ran, List<TrainingRow> trainings, Protocol protocol) {
    MethodSpec first = ran.get(0);
    ModelSpec<?> model = first.model();
    ModelSpec.Training training = model == null ? null : model.training();
    return new MethodSetup(
        input(ran),
        trainings.stream()
            .flatMap(row -> Stream.ofNullable(row.history().steps()))
            .max(Long::compare)
            .orElse(null),
        training == null ? Map.of() : training.loss(),
        model == null ? null : model.paper().orElse(null),
        departures(ran, protocol),
        first.sweepOf().orElse(null));
  }

  private static String input(List<MethodSpec> ran) {
    return ran.stream().map(MethodSpec::input).distinct().collect(Collectors.joining(" or "));
  }

  /** One that only some folds have says so. */
  private static List<String> departures(List<MethodSpec> ran, Protocol protocol) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (MethodSpec method : ran) {
      method.departures(protocol).forEach(departure -> counts.merge(departure, 1, Integer::sum));
    }
    return counts.entrySet().stream()
        .map(
            entry ->
                entry.getKey()
                    + (entry.getValue() == ran.size()
                        ? ""
                        : " in " + entry.getValue() + " of " + ran.size() + " folds"))
        .toList();
  }
}
