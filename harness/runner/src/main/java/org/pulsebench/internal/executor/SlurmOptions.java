package org.pulsebench.internal.executor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.plan.Task;

/**
 * What each job asks the cluster for. Null leaves a value to the cluster's defaults.
 *
 * @param gpus for each training; other tasks use none
 */
public record SlurmOptions(
    @Nullable String partition,
    @Nullable String time,
    @Nullable String memory,
    int gpus,
    List<String> extra) {
  List<String> flags(Task.Stage stage) {
    List<String> flags = new ArrayList<>();
    Optional.ofNullable(partition).ifPresent(value -> flags.add("--partition=" + value));
    Optional.ofNullable(time).ifPresent(value -> flags.add("--time=" + value));
    Optional.ofNullable(memory).ifPresent(value -> flags.add("--mem=" + value));
    if (gpus > 0 && stage.trains()) {
      flags.add("--gres=gpu:" + gpus);
    }
    flags.addAll(extra);
    return flags;
  }
}
