package org.pulsebench.internal.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pulsebench.internal.settings.Binder;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.internal.settings.Overlay;
import org.pulsebench.internal.settings.Problems;
import org.pulsebench.internal.settings.SettingsTrees;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.internal.text.NameSuggestion;

/**
 * Checks a spec's {@code tune} and draws its trials. A trial is laid over the method with every
 * default filled in, so a run's stored spec gives the same trials as the one that was written.
 */
final class TuneReader {
  private static final int MAX_KEYS = 32;

  /** How many points are drawn for a trial before the space counts as used up. */
  private static final int DRAWS = 64;

  private final Map<String, String> environment;
  private final Problems problems;
  private final Binder binder;
  private final MethodReader reader;

  TuneReader(Map<String, String> environment, Problems problems) {
    this.environment = environment;
    this.problems = problems;
    this.binder = new Binder(environment, problems);
    this.reader = new MethodReader(binder, problems);
  }

  /** A space under the name of a swept method holds for each of its variants. */
  Tune read(Tune.Keys keys, Node node, List<Sweep.Variant> variants, List<MethodSpec> methods) {
    Optional<Metric> metric = Metric.byId(keys.metric());
    if (metric.isEmpty()) {
      problems.add(
          node.get("metric"),
          "unknown metric '"
              + keys.metric()
              + "'; "
              + NameSuggestion.hint(keys.metric(), Metric.ids()));
    }
    if (!node.isEmpty() && keys.space().isEmpty()) {
      problems.add(node, "needs a space, such as {pulsegan: {rough: [pos, chrom]}}");
    }
    Set<String> names = Sweep.names(variants);
    for (String name : keys.space().keySet()) {
      if (!names.contains(name)) {
        problems.add(
            node.get("space").get(name),
            "unknown method '" + name + "'; " + NameSuggestion.hint(name, names));
      }
    }
    Map<String, ObjectNode> space = new LinkedHashMap<>();
    Map<String, List<Tune.Candidate>> candidates = new LinkedHashMap<>();
    Map<String, String> origins =
        variants.stream()
            .collect(Collectors.toMap(Sweep.Variant::name, Sweep.Variant::origin, (a, b) -> a));
    for (MethodSpec method : methods) {
      String name =
          keys.space().containsKey(method.name())
              ? method.name()
              : origins.getOrDefault(method.name(), "");
      Map<String, Node> written = keys.space().get(name);
      if (written == null) {
        continue;
      }
      int before = problems.reports();
      Node at = node.get("space").get(name);
      Node base = SettingsTrees.node(method.tree(), at.place());
      Map<String, SearchAxis> axes = axes(method, base, written, at);
      if (problems.reports() == before) {
        ObjectNode stored = SettingsTrees.object();
        axes.forEach((key, axis) -> stored.set(key, axis.tree()));
        space.put(method.name(), stored);
        candidates.put(method.name(), draw(method, base, axes, keys));
      }
    }
    return new Tune(
        keys.trials(), metric.orElse(Metric.HR_MAE_BPM), keys.seed(), space, candidates);
  }

  private Map<String, SearchAxis> axes(
      MethodSpec method, Node base, Map<String, Node> written, Node at) {
    Map<String, SearchAxis> axes = new LinkedHashMap<>();
    if (written.isEmpty() || written.size() > MAX_KEYS) {
      problems.add(at, "needs 1 to " + MAX_KEYS + " keys, not " + written.size());
      return axes;
    }
    written.forEach(
        (key, node) ->
            axes.put(
                key,
                node instanceof Node.Entries
                    ? range(method, base, key, node)
                    : choices(method, base, key, node)));
    return axes;
  }

  private SearchAxis choices(MethodSpec method, Node base, String key, Node node) {
    List<Node> written = node instanceof Node.Items list ? list.items() : List.of(node);
    List<Node> values = written.stream().map(binder::expanded).toList();
    if (values.isEmpty() || values.stream().anyMatch(Node::isEmpty)) {
      problems.add(node, "needs a list of values, or {min, max}");
    } else {
      values.forEach(value -> with(method, base, Map.of(key, value)));
    }
    return new SearchAxis.Choices(values);
  }

  private SearchAxis range(MethodSpec method, Node base, String key, Node node) {
    int before = problems.reports();
    SearchAxis.Bounds bounds = binder.bind(node, SearchAxis.Bounds.DEFAULTS);
    SearchAxis.Range range = new SearchAxis.Range(bounds, false, node.place());
    if (problems.reports() > before) {
      return range;
    }
    if (bounds.min() >= bounds.max()) {
      problems.add(node, "min must be below max");
    } else if (bounds.log() && bounds.min() <= 0) {
      problems.add(node, "with log, min must be above 0");
    } else {
      with(method, base, Map.of(key, range.number(bounds.min())));
      with(method, base, Map.of(key, range.number(bounds.max())));
    }
    Node fraction = range.number(bounds.min() + Math.min(1, bounds.max() - bounds.min()) / 2);
    boolean whole =
        new TuneReader(environment, new Problems())
            .with(method, base, Map.of(key, fraction))
            .isEmpty();
    return new SearchAxis.Range(bounds, whole, node.place());
  }

  /** No settings come twice until the space is used up. */
  private List<Tune.Candidate> draw(
      MethodSpec method, Node base, Map<String, SearchAxis> axes, Tune.Keys keys) {
    List<Tune.Candidate> candidates = new ArrayList<>(List.of(candidate(method, axes.keySet())));
    Set<ObjectNode> tried = new HashSet<>(List.of(method.tree()));
    SearchPoints points = new SearchPoints(axes.size(), keys.seed());
    for (int repeats = 0; candidates.size() < keys.trials(); ) {
      double[] point = points.next();
      Map<String, Node> values = new LinkedHashMap<>();
      axes.forEach((key, axis) -> values.put(key, axis.at(point[values.size()])));
      Optional<MethodSpec> drawn = with(method, base, values);
      if (drawn.isEmpty()) {
        break;
      }
      if (tried.add(drawn.get().tree())) {
        repeats = 0;
      } else if (repeats++ < DRAWS) {
        continue;
      }
      candidates.add(candidate(drawn.get(), axes.keySet()));
    }
    return candidates;
  }

  /** The method with some keys changed; empty, with the problem noted, if that is no method. */
  private Optional<MethodSpec> with(MethodSpec method, Node base, Map<String, Node> values) {
    Node node = base;
    // Shorter keys first, so that `rough` does not undo `rough.trials`.
    for (Map.Entry<String, Node> value : new TreeMap<>(values).entrySet()) {
      node = Overlay.set(node, value.getKey(), value.getValue(), problems);
    }
    Optional<MethodSpec> changed = reader.method(method.name(), node);
    if (changed.isPresent() && !network(changed.get()).equals(network(method))) {
      problems.add(
          values.values().iterator().next(),
          "a trial keeps the model's type, file and input; write another method for another model");
      return Optional.empty();
    }
    return changed;
  }

  private static String network(MethodSpec method) {
    ModelSpec<?> model = method.model();
    return model == null
        ? ""
        : List.of(model.type().name(), model.files(), model.input(), method.trains()).toString();
  }

  private static Tune.Candidate candidate(MethodSpec method, Set<String> keys) {
    Map<String, JsonNode> settings = new LinkedHashMap<>();
    keys.forEach(key -> settings.put(key, method.setting(key)));
    return new Tune.Candidate(settings, method);
  }
}
