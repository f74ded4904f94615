package org.pulsebench.internal.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Device;
import org.pulsebench.internal.spec.MethodSpec;

/**
 * The graph of an experiment's tasks.
 *
 * @param inputs the content hash of each recording and imported model
 * @param cuts the task that cuts each dataset's windows, by dataset
 */
public record Plan(
    Experiment experiment,
    Device device,
    Map<String, String> inputs,
    Map<Item, Task> extractions,
    Map<String, Task> cuts,
    List<Unit> units) {
  /**
   * A method's way to its scores on some recordings. A method that trains has one for each seed and
   * fold; any other has a single one.
   */
  public record Unit(
      MethodSpec method, @Nullable Trained trained, List<Item> test, Task predict, Task score) {}

  /** The training behind a unit. */
  public record Trained(long seed, Fold fold, Task task) {}

  /** Stage by stage. Methods with the same settings share their tasks. */
  public List<Task> tasks() {
    Map<String, Task> byKey = new LinkedHashMap<>();
    Stream.of(
            extractions.values().stream(),
            cuts.values().stream(),
            units.stream().flatMap(unit -> Stream.ofNullable(unit.trained())).map(Trained::task),
            units.stream().map(Unit::predict),
            units.stream().map(Unit::score))
        .flatMap(stage -> stage)
        .forEach(task -> byKey.putIfAbsent(task.key(), task));
    return List.copyOf(byKey.values());
  }
}
