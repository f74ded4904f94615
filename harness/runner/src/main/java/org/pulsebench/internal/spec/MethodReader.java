package org.pulsebench.internal.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelType;
import org.pulsebench.api.Recipe;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.api.TrainableModel;
import org.pulsebench.internal.fingerprint.ReferenceFingerprints;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.settings.Binder;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.internal.settings.Overlay;
import org.pulsebench.internal.settings.Problems;
import org.pulsebench.internal.settings.YamlReader;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.text.NameSuggestion;
import org.pulsebench.results.Published;

/** Binds a method: its keys over the spec's {@code train}, over its preset or model's defaults. */
final class MethodReader {
  private static final List<String> TYPE = List.of("type");

  private final Binder binder;
  private final Problems problems;
  private final PluginReader plugins;
  private final Map<String, ModelType<?>> models = Plugins.models();

  /** A model, with the input that it has unless the method names another. */
  private record Bound(ModelSpec<?> model, String rough, Optional<String> region) {}

  MethodReader(Binder binder, Problems problems) {
    this.binder = binder;
    this.problems = problems;
    this.plugins = new PluginReader(binder, problems);
  }

  /** For a method that has its own complete {@code train}. */
  Optional<MethodSpec> method(String name, Node node) {
    return method(name, node, new Node.Scalar(node.place(), null));
  }

  /** Empty if the method has problems. */
  Optional<MethodSpec> method(String name, Node node, Node sharedTrain) {
    int before = problems.reports();
    MethodKeys keys = binder.bind(node, MethodKeys.DEFAULTS);
    Node modelNode = node.get("model").asTyped();
    Optional<ModelType<?>> type =
        modelNode.isEmpty() ? Optional.empty() : plugins.plugin("model", modelNode, "type", models);
    Optional<Bound> bound = type.flatMap(found -> model(found, node, keys, sharedTrain));
    if (modelNode.isEmpty()) {
      refuseTraining(node, "there is no model to train");
      if (keys.preset() != null) {
        problems.add(node.get("preset"), "needs a model, as in {model: pulsegan, preset: paper}");
      }
    }
    Node roughNode = node.get("rough");
    if (roughNode.isEmpty() && modelNode.isEmpty() && problems.reports() == before) {
      problems.add(
          node, "a method needs a rough signal, a model, or both; for example {rough: pos}");
    }
    Optional<RoughSpec> rough =
        roughNode.isEmpty()
            ? bound.flatMap(
                found ->
                    plugins.rough(YamlReader.parse(found.rough(), modelNode.place(), problems)))
            : plugins.rough(roughNode);
    String region =
        bound
            .filter(found -> node.get("region").isEmpty())
            .flatMap(Bound::region)
            .orElse(keys.region());
    Optional.ofNullable(keys.published())
        .ifPresent(published -> checkMetrics(published, node.get("published").get("metrics")));
    ModelSpec<?> model = bound.<ModelSpec<?>>map(Bound::model).orElse(null);
    return problems.reports() > before
        ? Optional.empty()
        : rough.map(
            source -> new MethodSpec(name, source, Table.key(region), model, keys.published()));
  }

  private <S extends Record> Optional<Bound> model(
      ModelType<S> type, Node method, MethodKeys keys, Node sharedTrain) {
    int before = problems.reports();
    Node node = method.get("model").asTyped();
    Optional<Recipe<S>> preset = preset(type, keys.preset(), method.get("preset"));
    S settings = binder.bind(node, preset.map(Recipe::settings).orElse(type.defaults()), TYPE);
    boolean bound = problems.reports() == before;
    ModelSpec.Training training = null;
    if (type instanceof TrainableModel<S> trainable && trainable.trains(settings)) {
      TrainSettings shared =
          train(sharedTrain, preset.map(Recipe::train).orElse(trainable.defaultTraining()));
      training =
          new ModelSpec.Training(
              loss(trainable, settings, preset, method.get("loss"), keys.loss()),
              train(method.get("train"), shared));
    } else {
      refuseTraining(
          method,
          type instanceof TrainableModel<S>
              ? "the model is frozen"
              : "a model of type " + type.name() + " is not trained");
    }
    if (!bound) {
      return Optional.empty();
    }
    try {
      ModelSpec<S> model = new ModelSpec<>(type, settings, type.input(settings), training);
      ModelLabel label = model.label();
      // Damaged fingerprints are refused now, and not after the run.
      Optional<ReferenceFingerprints> unused = model.fingerprints();
      return Optional.of(
          new Bound(
              model,
              preset.map(Recipe::rough).or(label::rough).orElse(type.defaultRough()),
              preset.map(Recipe::region).or(label::region)));
    } catch (InputException e) {
      problems.add(node, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private <S extends Record> Optional<Recipe<S>> preset(
      ModelType<S> type, @Nullable String name, Node node) {
    if (name == null) {
      return Optional.empty();
    }
    Map<String, Recipe<S>> presets =
        type instanceof TrainableModel<S> trainable ? trainable.presets() : Map.of();
    if (!presets.containsKey(name)) {
      problems.add(
          node,
          presets.isEmpty()
              ? "a model of type " + type.name() + " has no preset"
              : "unknown preset '" + name + "'; " + NameSuggestion.hint(name, presets.keySet()));
    }
    return Optional.ofNullable(presets.get(name));
  }

  /** A block that counts in epochs overrules the steps that it would inherit. */
  private TrainSettings train(Node node, TrainSettings inherited) {
    boolean byEpochs = !node.get("epochs").isEmpty() && node.get("steps").isEmpty();
    return binder.bind(
        byEpochs ? Overlay.set(node, "steps", new Node.Scalar(node.place(), "0"), problems) : node,
        inherited);
  }

  private <S extends Record> SortedMap<String, Double> loss(
      TrainableModel<S> model,
      S settings,
      Optional<Recipe<S>> preset,
      Node node,
      Map<String, Double> given) {
    List<String> usable = model.losses(settings);
    SortedMap<String, Double> mix = new TreeMap<>();
    // A dotted key changes one weight, where a written map replaces them all.
    if (!(node instanceof Node.Entries map) || map.implied()) {
      mix.putAll(preset.map(Recipe::loss).orElse(model.defaultLoss(settings)));
      preset.ifPresent(unused -> mix.keySet().retainAll(usable));
    }
    mix.putAll(given);
    given.forEach(
        (name, weight) -> {
          Optional<String> whyNot = model.whyNot(name, settings);
          if (!usable.contains(name) && (whyNot.isEmpty() || weight > 0)) {
            problems.add(
                node.get(name),
                whyNot.orElse("unknown loss '" + name + "'; " + NameSuggestion.hint(name, usable)));
          }
        });
    mix.values().removeIf(weight -> weight == 0);
    if (mix.isEmpty()) {
      problems.add(node, "at least one loss needs a weight above 0");
    }
    return mix;
  }

  private void refuseTraining(Node method, String reason) {
    Stream.of("loss", "train")
        .map(method::get)
        .filter(node -> !node.isEmpty())
        .forEach(node -> problems.add(node, "has no effect: " + reason));
  }

  private void checkMetrics(Published published, Node node) {
    for (String id : published.metrics().keySet()) {
      if (!Metric.ids().contains(id)) {
        problems.add(
            node.get(id), "unknown metric '" + id + "'; " + NameSuggestion.hint(id, Metric.ids()));
      }
    }
  }
}
