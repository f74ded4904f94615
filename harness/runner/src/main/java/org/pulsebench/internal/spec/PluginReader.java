package org.pulsebench.internal.spec;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelType;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.TrainableModel;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.settings.Binder;
import org.pulsebench.internal.settings.Key;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.internal.settings.Overlay;
import org.pulsebench.internal.settings.Problems;
import org.pulsebench.internal.settings.YamlReader;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.text.Nearest;
import org.pulsebench.results.Published;

/** Binds the parts of a spec whose keys depend on the plug-in that they name. */
final class PluginReader {
  private static final List<String> TYPE = List.of("type");

  private final Binder binder;
  private final Problems problems;
  private final Map<String, DatasetAdapter<?>> adapters = Plugins.adapters();
  private final Map<String, RoughMethod<?>> roughMethods = Plugins.roughMethods();
  private final Map<String, ModelType<?>> models = Plugins.models();

  PluginReader(Binder binder, Problems problems) {
    this.binder = binder;
    this.problems = problems;
  }

  /** Empty if the dataset has problems. Without {@code needsData} its path is not looked at. */
  Optional<DatasetSpec<?>> dataset(String name, Node node, boolean needsData) {
    int before = problems.reports();
    Optional<DatasetAdapter<?>> adapter = plugin("adapter", node, "adapter", adapters);
    if (adapter.isEmpty()) {
      return Optional.empty();
    }
    DatasetSpec<?> dataset = dataset(name, node, adapter.get(), needsData);
    return problems.reports() == before ? Optional.of(dataset) : Optional.empty();
  }

  private <S extends Record> DatasetSpec<S> dataset(
      String name, Node node, DatasetAdapter<S> adapter, boolean needsData) {
    Node path = node.get("path");
    String expected = "; expected a folder with " + adapter.layout();
    boolean readsPath =
        needsData && adapter.needsFolder() && binder.text(path, expected).isPresent();
    if (!adapter.needsFolder() && !path.isEmpty()) {
      problems.add(path, "the " + adapter.name() + " adapter reads no folder");
    }
    S settings = binder.bind(node, adapter.defaults(), Key.names(DatasetSpec.Keys.class));
    Node common =
        readsPath ? node : Overlay.set(node, "path", new Node.Scalar(path.place(), null), problems);
    DatasetSpec.Keys keys =
        binder.bind(common, DatasetSpec.Keys.DEFAULTS, Key.names(settings.getClass()));
    if (keys.path() != null && !Files.isDirectory(keys.path())) {
      String origin = path.brief().contains("${") ? " (from " + path.brief() + ")" : "";
      problems.add(path, "there is no folder " + keys.path() + origin + expected);
    }
    return new DatasetSpec<>(name, adapter, settings, keys.path(), keys.exclude());
  }

  /** Empty if the method has problems. */
  Optional<MethodSpec> method(String name, Node node) {
    int before = problems.reports();
    MethodKeys keys = binder.bind(node, MethodKeys.DEFAULTS);
    Node modelNode = node.get("model").asTyped();
    Optional<ModelType<?>> type =
        modelNode.isEmpty() ? Optional.empty() : plugin("model", modelNode, "type", models);
    Optional<ModelSpec<?>> model = type.flatMap(found -> model(found, node, keys));
    if (modelNode.isEmpty()) {
      refuseTraining(node, "there is no model to train");
    }
    Node roughNode = node.get("rough");
    if (roughNode.isEmpty() && modelNode.isEmpty() && problems.reports() == before) {
      problems.add(
          node, "a method needs a rough signal, a model, or both; for example {rough: pos}");
    }
    Optional<RoughSpec> rough =
        roughNode.isEmpty()
            ? model.flatMap(
                found ->
                    rough(
                        YamlReader.parse(
                            found.label().rough().orElse(found.type().defaultRough()),
                            modelNode.place(),
                            problems)))
            : rough(roughNode);
    String region =
        model
            .filter(found -> node.get("region").isEmpty())
            .flatMap(found -> found.label().region())
            .orElse(keys.region());
    Optional.ofNullable(keys.published())
        .ifPresent(published -> checkMetrics(published, node.get("published").get("metrics")));
    return problems.reports() > before
        ? Optional.empty()
        : rough.map(
            source ->
                new MethodSpec(
                    name, source, Table.key(region), model.orElse(null), keys.published()));
  }

  Optional<RoughSpec> rough(Node written) {
    Node node = written.asTyped();
    if (node.get("type").isEmpty()) {
      return Optional.of(
          new RoughSpec.Column(
              Table.key(binder.bind(node, new RoughSpec.Column(""), TYPE).column())));
    }
    return plugin("rough method", node, "type", roughMethods).map(method -> computed(method, node));
  }

  private <S extends Record> RoughSpec computed(RoughMethod<S> method, Node node) {
    return new RoughSpec.Computed<>(method, binder.bind(node, method.defaults(), TYPE));
  }

  private <S extends Record> Optional<ModelSpec<?>> model(
      ModelType<S> type, Node method, MethodKeys keys) {
    int before = problems.reports();
    Node node = method.get("model").asTyped();
    S settings = binder.bind(node, type.defaults(), TYPE);
    boolean bound = problems.reports() == before;
    ModelSpec.Training training = null;
    if (type instanceof TrainableModel<S> trainable) {
      training =
          new ModelSpec.Training(
              loss(trainable, settings, method.get("loss"), keys.loss()),
              binder.bind(method.get("train"), trainable.defaultTraining()));
    } else {
      refuseTraining(method, "a model of type " + type.name() + " is not trained");
    }
    try {
      return bound
          ? Optional.of(new ModelSpec<>(type, settings, type.input(settings), training))
          : Optional.empty();
    } catch (InputException e) {
      problems.add(node, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private <S extends Record> SortedMap<String, Double> loss(
      TrainableModel<S> model, S settings, Node node, Map<String, Double> given) {
    // A dotted key changes one weight, where a written map replaces them all.
    boolean replaces = node instanceof Node.Entries map && !map.implied();
    SortedMap<String, Double> mix =
        new TreeMap<>(replaces ? Map.of() : model.defaultLoss(settings));
    mix.putAll(given);
    List<String> usable = model.losses(settings);
    given.forEach(
        (name, weight) -> {
          Optional<String> whyNot = model.whyNot(name, settings);
          if (!usable.contains(name) && (whyNot.isEmpty() || weight > 0)) {
            problems.add(
                node.get(name),
                whyNot.orElse("unknown loss '" + name + "'; " + Nearest.hint(name, usable)));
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
            node.get(id), "unknown metric '" + id + "'; " + Nearest.hint(id, Metric.ids()));
      }
    }
  }

  private <P> Optional<P> plugin(String kind, Node parent, String key, Map<String, P> installed) {
    Node node = parent.get(key);
    try {
      return binder
          .text(node, "; one of " + String.join(", ", installed.keySet()))
          .map(name -> Plugins.named(kind, name, installed));
    } catch (InputException e) {
      problems.add(node, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }
}
