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
    RecordingTasks recordings,
    Map<String, Task> cuts,
    List<Unit> units,
    Task controls) {
  /**
   * A method's way to its scores on some recordings. A method that trains has one for each seed and
   * fold, one that is only tuned has one for each fold, and any other has a single one.
   *
   * @param fold null for a unit that covers all the folds
   */
  public record Unit(
      MethodChoice choice,
      @Nullable Fold fold,
      @Nullable Trained trained,
      List<DatasetRecording> test,
      Task predict,
      Task score) {
    /** As written, before any tuning. */
    public MethodSpec method() {
      return choice.written();
    }
  }

  /** The training behind a unit. */
  public record Trained(long seed, Fold fold, Task task) {}

  /** Stage by stage. Methods with the same settings share their tasks. */
  public List<Task> tasks() {
    Map<String, Task> byKey = new LinkedHashMap<>();
    Stream.of(
            recordings.extractions().values().stream(),
            recordings.crops().values().stream().flatMap(tasks -> tasks.values().stream()),
            cuts.values().stream(),
            units.stream().flatMap(unit -> unit.choice().tasks().stream()),
            units.stream().flatMap(unit -> Stream.ofNullable(unit.trained())).map(Trained::task),
            units.stream().map(Unit::predict),
            units.stream().map(Unit::score),
            Stream.of(controls))
        .flatMap(stage -> stage)
        .forEach(task -> byKey.putIfAbsent(task.key(), task));
    return List.copyOf(byKey.values());
  }
}
