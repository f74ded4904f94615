package org.pulsebench.internal.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Comparison;
import org.pulsebench.results.MethodResult;
import org.pulsebench.results.MetricResult;
import org.pulsebench.results.Results;

/**
 * A method's place in a run, by heart-rate MAE. Equal errors share a rank.
 *
 * @param rank null for a method that is incomplete or has no windows, and for a control
 */
public record Standing(@Nullable Integer rank, String name, MethodResult result, boolean control) {
  private static final MetricResult MISSING = new MetricResult(null, null, 0, null);

  /** Best first, and the unranked last. */
  public static List<Standing> of(Results results) {
    List<Standing> standings = new ArrayList<>();
    results
        .methods()
        .forEach(
            (name, method) -> {
              double error = rankedError(method);
              long better =
                  results.methods().values().stream()
                      .filter(other -> rankedError(other) < error)
                      .count();
              standings.add(
                  new Standing(
                      Double.isFinite(error) ? (int) better + 1 : null, name, method, false));
            });
    standings.sort(Comparator.comparingDouble(standing -> rankedError(standing.result())));
    return List.copyOf(standings);
  }

  /** The methods that have a rank, best first. */
  public static List<Standing> ranked(Results results) {
    return of(results).stream().filter(standing -> standing.rank() != null).toList();
  }

  public static List<Standing> controls(Results results) {
    return results.controls().entrySet().stream()
        .map(control -> new Standing(null, control.getKey(), control.getValue(), true))
        .toList();
  }

  /** The methods, then the controls. */
  public static List<Standing> withControls(Results results) {
    return Stream.concat(of(results).stream(), controls(results).stream()).toList();
  }

  /** One metric's comparisons in the leaderboard's order, each with its higher method first. */
  public static List<Comparison> pairs(Results results, Metric metric) {
    Map<String, Integer> places = new HashMap<>();
    of(results).forEach(standing -> places.put(standing.name(), places.size()));
    ToIntFunction<String> place = method -> places.getOrDefault(method, -1);
    return results.comparisons().stream()
        .filter(pair -> pair.metric().equals(metric.id()))
        .map(
            pair ->
                place.applyAsInt(pair.a()) < place.applyAsInt(pair.b())
                    ? pair
                    : Conclusion.reversed(pair))
        .sorted(
            Comparator.<Comparison>comparingInt(pair -> place.applyAsInt(pair.a()))
                .thenComparingInt(pair -> place.applyAsInt(pair.b())))
        .toList();
  }

  public MetricResult metric(Metric metric) {
    return result.metrics().getOrDefault(metric.id(), MISSING);
  }

  /** Whether the figure is defined, and no better than some control's. */
  public boolean losesToControl(Metric metric) {
    return Boolean.FALSE.equals(metric(metric).beatsControls());
  }

  /** Whether it was trained on some of the test recordings. */
  public boolean leaked() {
    return !result.trainedOn().isEmpty();
  }

  /** The name, marked if its figures cannot be read as a method's on new people. */
  public String label() {
    return name
        + (control ? " (control)" : "")
        + (result.complete() ? "" : " (incomplete)")
        + (leaked() ? " (trained on test data)" : "");
  }

  /** The CSS classes of the label's cell. */
  String nameStyle() {
    return control ? "control" : leaked() ? "name bad" : "name";
  }

  private static double rankedError(MethodResult method) {
    Double error = method.metrics().getOrDefault(Metric.HR_MAE_BPM.id(), MISSING).value();
    return error != null && method.complete() ? error : Double.POSITIVE_INFINITY;
  }
}
