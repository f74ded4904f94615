package org.pulsebench.internal.spec;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Setting;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.results.Threshold;

/** The top level of a spec as written. Nodes are bound once their plug-ins are known. */
record SpecKeys(
    @Setting(value = "The version of the spec format: 1.", required = true) int version,
    @Setting("The run's name. The default is the file's name.") @Nullable String name,
    @Setting(value = "The datasets, by names of your choice.", required = true)
        Map<String, Node> datasets,
    @Setting("How recordings are split, cut and scored.") Protocol protocol,
    @Setting("Every training is repeated with each seed.") List<Long> seeds,
    @Setting("Training settings for every method. A method's own keys win.") @Nullable Node train,
    @Setting(value = "The methods to compare, by names of your choice.", required = true)
        Map<String, Node> methods,
    @Setting("For a method, lists of values by dotted key. Every combination becomes a variant.")
        Map<String, Map<String, List<Node>>> sweep,
    @Setting("Chooses settings on validation subjects, with the same trials for every method.")
        Tune.Keys tune,
    @Setting("The comparisons that the spec is about. Other pairs are shown as exploratory.")
        Compare compare,
    @Setting("Thresholds that a run must meet.") List<Threshold> gate) {
  /** Stands in for a model's defaults, where only the keys of a train block matter. */
  static final TrainSettings ANY_TRAINING =
      TrainSettings.oneCycle(1, 1, 1, TrainSettings.Augment.NONE);

  static final SpecKeys DEFAULTS =
      new SpecKeys(
          Spec.VERSION,
          null,
          Map.of(),
          Protocol.DEFAULTS,
          List.of(1L),
          null,
          Map.of(),
          Map.of(),
          Tune.Keys.DEFAULTS,
          Compare.NONE,
          List.of());
}
