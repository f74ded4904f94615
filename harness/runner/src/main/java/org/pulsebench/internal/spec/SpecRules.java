package org.pulsebench.internal.spec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.internal.settings.Problems;
import org.pulsebench.internal.settings.SettingKey;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.internal.text.NameSuggestion;
import org.pulsebench.results.Threshold;

/** The rules that tie several keys of a spec together. */
final class SpecRules {
  private static final int MAX_SEEDS = 100;

  private final Node root;
  private final Problems problems;

  SpecRules(Node root, Problems problems) {
    this.root = root;
    this.problems = problems;
  }

  void checkTopLevel(SpecKeys keys) {
    require(
        keys.version() == Spec.VERSION,
        root.get("version"),
        "this release reads version " + Spec.VERSION + ", not " + keys.version());
    for (String key : List.of("datasets", "methods")) {
      if (root.get(key) instanceof Node.Entries map) {
        require(!map.entries().isEmpty(), map, "needs at least one entry");
        map.entries().forEach((name, node) -> require(!name.isBlank(), node, "needs a name"));
      }
    }
    List<Long> seeds = keys.seeds();
    require(
        !seeds.isEmpty() && seeds.size() <= MAX_SEEDS,
        root.get("seeds"),
        "needs 1 to " + MAX_SEEDS + " seeds, not " + seeds.size());
    require(Set.copyOf(seeds).size() == seeds.size(), root.get("seeds"), "a seed is repeated");
  }

  void checkSampling(Protocol protocol) {
    Node node = root.get("protocol");
    double highestBpm = protocol.rateHz() * 60 / 2;
    require(
        protocol.band().highBpm() < highestBpm,
        node.get("heart_rate").get("band_bpm"),
        "a rate_hz of " + protocol.rateHz() + " holds only rates below " + highestBpm + " bpm");
    require(
        protocol.window().stepSeconds() * protocol.rateHz() > 0.99,
        node.get("window").get("step_seconds"),
        "is shorter than one sample at " + protocol.rateHz() + " Hz");
  }

  void checkSplit(Split split, boolean trains, Set<String> datasets) {
    Node node = root.get("protocol").get("split").asTyped();
    if (split.type() == null) {
      return;
    }
    String type = SettingKey.word(split.kind());
    for (String key : SettingKey.names(Split.class)) {
      require(
          node.get(key).isEmpty() || split.kind().keys().contains(key),
          node.get(key),
          "a split of type "
              + type
              + " has only the keys "
              + String.join(", ", split.kind().keys()));
    }
    require(
        !trains || split.kind() != Split.Kind.NONE,
        node.get("type"),
        "a model that trains needs a split, such as {type: k-fold, folds: 3}");
    if (split.kind() == Split.Kind.HOLDOUT) {
      require(
          split.test().isEmpty() != node.get("test_last").isEmpty(),
          node,
          "a holdout needs either test or test_last");
    }
    if (split.kind() == Split.Kind.CROSS_DATASET) {
      checkDatasets(split.train(), node.get("train"), datasets);
      checkDatasets(split.test(), node.get("test"), datasets);
      split
          .test()
          .forEach(
              name ->
                  require(
                      !split.train().contains(name),
                      node.get("test"),
                      "'" + name + "' is on both sides of the split"));
    }
  }

  void checkValidation(Split split, Tune tune) {
    require(
        !tune.any() || (split.type() != Split.Kind.NONE && split.validationShare() > 0),
        root.get("tune"),
        "tuning needs validation subjects, and the split has none; use a split such as"
            + " {type: k-fold, folds: 3, validation_share: 0.3}");
  }

  private void checkDatasets(List<String> names, Node node, Set<String> datasets) {
    require(!names.isEmpty(), node, "needs at least one dataset");
    for (int i = 0; i < names.size(); i++) {
      requireKnown("dataset", names.get(i), datasets, node.item(i));
    }
  }

  void checkCompare(Compare compare, List<Sweep.Variant> variants) {
    Node node = root.get("compare");
    List<String> names = variants.stream().map(Sweep.Variant::name).toList();
    Optional.ofNullable(compare.against())
        .ifPresent(name -> requireKnown("method", name, names, node.get("against")));
    for (int i = 0; i < compare.pairs().size(); i++) {
      List<String> pair = compare.pairs().get(i);
      Node at = node.get("pairs").item(i);
      require(
          pair.size() == 2 && !pair.get(0).equals(pair.get(1)),
          at,
          "a pair is a list of two different methods, as in pairs: [[a, b], [a, c]]");
      pair.forEach(name -> requireKnown("method", name, names, at));
    }
  }

  void checkPeople(List<DatasetSpec<?>> datasets, Set<String> names) {
    for (DatasetSpec<?> dataset : datasets) {
      String other = dataset.samePeopleAs();
      if (other != null) {
        Node node = root.get("datasets").get(dataset.name()).get("same_people_as");
        requireKnown("dataset", other, names, node);
        require(
            root.get("datasets").get(other).get("same_people_as").isEmpty(),
            node,
            "name a dataset that has no same_people_as of its own");
      }
    }
  }

  /** Checks the thresholds, and repeats one on a swept method for each of its variants. */
  List<Threshold> gate(List<Threshold> written, List<Sweep.Variant> variants) {
    Set<String> names = Sweep.names(variants);
    List<Threshold> gate = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      Threshold check = written.get(i);
      Node node = root.get("gate").item(i);
      requireKnown("method", check.method(), names, node.get("method"));
      requireKnown("metric", check.metric(), Metric.gateIds(), node.get("metric"));
      require(
          !node.get("max").isEmpty() || !node.get("min").isEmpty(), node, "needs max, min or both");
      require(
          check.max() == null || check.min() == null || check.min() <= check.max(),
          node,
          "min is above max");
      variants.stream()
          .filter(
              variant ->
                  variant.name().equals(check.method()) || variant.origin().equals(check.method()))
          .forEach(variant -> gate.add(check.withMethod(variant.name())));
    }
    return gate;
  }

  private void requireKnown(String kind, String name, Collection<String> valid, Node at) {
    if (!valid.contains(name)) {
      problems.add(at, "unknown " + kind + " '" + name + "'; " + NameSuggestion.hint(name, valid));
    }
  }

  private void require(boolean holds, Node at, String otherwise) {
    if (!holds) {
      problems.add(at, otherwise);
    }
  }
}
