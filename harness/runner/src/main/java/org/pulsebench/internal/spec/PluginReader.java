package org.pulsebench.internal.spec;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.InputException;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.settings.Binder;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.internal.settings.Overlay;
import org.pulsebench.internal.settings.Problems;
import org.pulsebench.internal.settings.SettingKey;
import org.pulsebench.internal.tables.Table;

/** Binds datasets and rough signals, whose keys depend on the plug-in that they name. */
final class PluginReader {
  private static final List<String> TYPE = List.of("type");

  private final Binder binder;
  private final Problems problems;
  private final Map<String, DatasetAdapter<?>> adapters = Plugins.adapters();
  private final Map<String, RoughMethod<?>> roughMethods = Plugins.roughMethods();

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
    S settings = binder.bind(node, adapter.defaults(), SettingKey.names(DatasetSpec.Keys.class));
    Node common =
        readsPath ? node : Overlay.set(node, "path", new Node.Scalar(path.place(), null), problems);
    DatasetSpec.Keys keys =
        binder.bind(common, DatasetSpec.Keys.DEFAULTS, SettingKey.names(settings.getClass()));
    if (keys.path() != null && !Files.isDirectory(keys.path())) {
      String origin = path.brief().contains("${") ? " (from " + path.brief() + ")" : "";
      problems.add(path, "there is no folder " + keys.path() + origin + expected);
    }
    return new DatasetSpec<>(
        name, adapter, settings, keys.path(), keys.exclude(), keys.where(), keys.samePeopleAs());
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

  <P> Optional<P> plugin(String kind, Node parent, String key, Map<String, P> installed) {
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
