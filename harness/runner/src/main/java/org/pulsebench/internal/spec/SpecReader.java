package org.pulsebench.internal.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pulsebench.api.Plugin;
import org.pulsebench.internal.settings.Binder;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.internal.settings.Overlay;
import org.pulsebench.internal.settings.Problems;
import org.pulsebench.internal.settings.SpecLocation;
import org.pulsebench.internal.settings.YamlReader;

/** Reads a spec file, with what it extends and what the command line sets. */
public final class SpecReader {
  private final Problems problems = new Problems();
  private final Binder binder;
  private final PluginReader plugins;
  private final MethodReader methodReader;
  private final TuneReader tuning;

  private SpecReader(Map<String, String> environment) {
    binder = new Binder(environment, problems);
    plugins = new PluginReader(binder, problems);
    methodReader = new MethodReader(binder, problems);
    tuning = new TuneReader(environment, problems);
  }

  /**
   * Reads as much as it can.
   *
   * @param assignments each of the form {@code a.b=value}
   * @param needsData false to leave the datasets' paths unread
   */
  public static PartialSpec read(
      Path file, List<String> assignments, Map<String, String> environment, boolean needsData) {
    return new SpecReader(environment).draft(file, assignments, needsData);
  }

  /** A rough signal from its YAML or JSON, such as {@code pos} or what a model file records. */
  public static RoughSpec rough(String yaml, Path origin) {
    SpecReader reader = new SpecReader(Map.of());
    Optional<RoughSpec> rough =
        reader.plugins.rough(
            YamlReader.parse(yaml, new SpecLocation(origin, 1, "rough"), reader.problems));
    reader.problems.raise();
    return rough.orElseThrow();
  }

  /** A plug-in's settings, from assignments of the form {@code a.b=value}. */
  public static <S extends Record> S settings(Plugin<S> plugin, List<String> assignments) {
    Problems problems = new Problems();
    Node node = new Node.Scalar(new SpecLocation(null, 0, ""), null);
    for (String assignment : assignments) {
      node = Overlay.assign(node, assignment, problems);
    }
    S settings = new Binder(System.getenv(), problems).bind(node, plugin.defaults());
    problems.raise();
    return settings;
  }

  private PartialSpec draft(Path file, List<String> assignments, boolean needsData) {
    Node root = new Inheritance(binder, problems).load(file);
    for (String assignment : assignments) {
      root = Overlay.assign(root, assignment, problems);
    }
    SpecKeys keys = binder.bind(root, SpecKeys.DEFAULTS, List.of(Inheritance.KEY));
    SpecRules rules = new SpecRules(root, problems);
    rules.checkTopLevel(keys);
    rules.checkSampling(keys.protocol());

    List<Sweep.Variant> variants = Sweep.expand(keys, root, problems);
    Map<String, Node> methodNodes = new HashMap<>();
    List<MethodSpec> methods = new ArrayList<>();
    for (Sweep.Variant variant : variants) {
      methodNodes.put(variant.name(), variant.node());
      methodReader
          .method(variant.name(), variant.node(), root.get("train"))
          .ifPresent(methods::add);
    }

    // Checked even if no method trains.
    binder.bind(root.get("train"), SpecKeys.ANY_TRAINING);
    Tune tune = tuning.read(keys.tune(), root.get("tune"), variants, methods);
    rules.checkCompare(keys.compare(), variants);
    int before = problems.reports();
    List<DatasetSpec<?>> datasets = new ArrayList<>();
    keys.datasets()
        .forEach((name, node) -> plugins.dataset(name, node, needsData).ifPresent(datasets::add));
    rules.checkPeople(datasets, keys.datasets().keySet());
    boolean trains = methods.stream().anyMatch(MethodSpec::trains);
    Split split = split(root.get("protocol").get("split"), trains || tune.any());
    if (problems.reports() == before || !split.equals(Split.DEFAULTS)) {
      rules.checkSplit(split, trains, keys.datasets().keySet());
    }
    rules.checkValidation(split, tune);
    boolean splittable = problems.reports() == before && !datasets.isEmpty();

    String name =
        keys.name() != null
            ? keys.name()
            : String.valueOf(file.getFileName()).replaceFirst("(?i)\\.ya?ml$", "");
    Spec spec =
        new Spec(
            name,
            datasets,
            keys.protocol().withSplit(split),
            keys.seeds(),
            methods,
            tune,
            keys.compare(),
            rules.gate(keys.gate(), variants));
    return new PartialSpec(spec, root, methodNodes, splittable, problems);
  }

  /** Bound on its own, to tell its faults from the others. Its type stays null if it is faulty. */
  private Split split(Node written, boolean trains) {
    Node node = written.asTyped();
    Split split = binder.bind(node, Split.DEFAULTS);
    boolean folds = trains || !node.get("folds").isEmpty();
    return node.get("type").isEmpty()
        ? split.orElse(folds ? Split.Kind.K_FOLD : Split.Kind.NONE)
        : split;
  }
}
