package org.pulsebench.internal.spec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.pulsebench.internal.settings.Trees;
import org.pulsebench.results.Threshold;

/** A checked spec, with every default filled in and sweeps expanded. */
public record Spec(
    String name,
    List<DatasetSpec<?>> datasets,
    Protocol protocol,
    List<Long> seeds,
    List<MethodSpec> methods,
    List<Threshold> gate) {
  static final int VERSION = 1;

  public boolean trains() {
    return methods.stream().anyMatch(MethodSpec::trains);
  }

  /** YAML that reads back as this spec from any folder. */
  public String toYaml() {
    ObjectNode tree = Trees.object().put("version", VERSION);
    tree.set("name", Trees.value(name));
    ObjectNode datasetTrees = tree.putObject("datasets");
    datasets.forEach(dataset -> datasetTrees.set(dataset.name(), dataset.tree()));
    tree.set("protocol", protocol.tree());
    tree.set("seeds", Trees.value(seeds));
    ObjectNode methodTrees = tree.putObject("methods");
    for (MethodSpec method : methods) {
      ObjectNode methodTree = method.tree();
      Optional.ofNullable(method.published())
          .ifPresent(figures -> methodTree.set("published", Trees.of(figures)));
      methodTrees.set(method.name(), methodTree);
    }
    tree.set("gate", Trees.value(gate));
    return Trees.yaml(tree);
  }
}
