package org.pulsebench.internal.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.internal.settings.SettingsTrees;
import org.pulsebench.internal.summary.Metric;

/**
 * A spec's {@code tune}, with its trials drawn.
 *
 * @param space each tuned method's ranges and choices, as they are stored
 * @param candidates for each tuned method, one for each trial; the first is the method as written
 */
public record Tune(
    int trials,
    Metric metric,
    long seed,
    Map<String, ObjectNode> space,
    Map<String, List<Candidate>> candidates) {
  static final int MAX_TRIALS = 200;

  /** The block as written. */
  record Keys(
      @Setting(
              value = "How many settings are tried for each method, in each fold.",
              min = 1,
              max = MAX_TRIALS)
          int trials,
      @Setting("The figure, on the validation subjects, that chooses among the trials.")
          String metric,
      @Setting("Chooses the points that are tried.") long seed,
      @Setting("For a method, by dotted key: a list of values, or {min, max} with an optional log.")
          Map<String, Map<String, Node>> space) {
    static final Keys DEFAULTS = new Keys(8, Metric.HR_MAE_BPM.id(), 1, Map.of());
  }

  /**
   * A method with one trial's settings.
   *
   * @param settings the value of each key of the space
   */
  public record Candidate(Map<String, JsonNode> settings, MethodSpec method) {}

  /** Empty for a method that is not tuned. */
  public List<Candidate> of(MethodSpec method) {
    return candidates.getOrDefault(method.name(), List.of());
  }

  public boolean any() {
    return !candidates.isEmpty();
  }

  ObjectNode tree() {
    ObjectNode tree = SettingsTrees.of(new Keys(trials, metric.id(), seed, Map.of()));
    tree.putObject("space").setAll(space);
    return tree;
  }
}
