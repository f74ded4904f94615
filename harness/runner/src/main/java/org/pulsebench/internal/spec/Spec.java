package org.pulsebench.internal.spec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.settings.SettingsTrees;
import org.pulsebench.results.Threshold;

/** A checked spec, with every default filled in and sweeps expanded. */
public record Spec(
    String name,
    List<DatasetSpec<?>> datasets,
    Protocol protocol,
    List<Long> seeds,
    List<MethodSpec> methods,
    Tune tune,
    Compare compare,
    List<Threshold> gate) {
  static final int VERSION = 1;

  public boolean trains() {
    return methods.stream().anyMatch(MethodSpec::trains);
  }

  /** The crops that some method, or some trial of one, reads. */
  public List<CropSettings> crops() {
    return methods.stream()
        .flatMap(method -> withTrials(method).stream())
        .flatMap(method -> method.crop().stream())
        .distinct()
        .toList();
  }

  /** The method as written, and as any trial may make it. */
  public List<MethodSpec> withTrials(MethodSpec method) {
    return Stream.concat(Stream.of(method), tune.of(method).stream().map(Tune.Candidate::method))
        .distinct()
        .toList();
  }

  /** Runs each model that comes from a file once, and lists all that cannot be scored. */
  public void checkModels() {
    Set<String> faults = new LinkedHashSet<>();
    for (MethodSpec method : methods) {
      try {
        Optional.ofNullable(method.model()).ifPresent(model -> model.check(protocol));
      } catch (InputException e) {
        faults.add("methods." + method.name() + ".model: " + e.getMessage());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(String.join("\n  ", faults));
    }
  }

  /** YAML that reads back as this spec from any folder. */
  public String toYaml() {
    ObjectNode tree = SettingsTrees.object().put("version", VERSION);
    tree.set("name", SettingsTrees.value(name));
    ObjectNode datasetTrees = tree.putObject("datasets");
    datasets.forEach(dataset -> datasetTrees.set(dataset.name(), dataset.tree()));
    tree.set("protocol", protocol.tree());
    tree.set("seeds", SettingsTrees.value(seeds));
    ObjectNode methodTrees = tree.putObject("methods");
    for (MethodSpec method : methods) {
      ObjectNode methodTree = method.tree();
      Optional.ofNullable(method.published())
          .ifPresent(figures -> methodTree.set("published", SettingsTrees.of(figures)));
      methodTrees.set(method.name(), methodTree);
    }
    if (tune.any()) {
      tree.set("tune", tune.tree());
    }
    if (!compare.equals(Compare.NONE)) {
      tree.set("compare", SettingsTrees.of(compare));
    }
    tree.set("gate", SettingsTrees.value(gate));
    return SettingsTrees.yaml(tree);
  }
}
