package org.pulsebench.internal.executor;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.api.Device;
import org.pulsebench.api.InputException;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.plan.Planner;
import org.pulsebench.internal.plan.Task;
import org.pulsebench.internal.spec.Spec;
import org.pulsebench.internal.spec.Tune;

/**
 * A worker's view of a job. It plans the stored spec again and computes only the keys that it
 * finds, so it cannot store an output under a key that its inputs do not have.
 */
final class StoredPlan {
  private final Cache cache;
  private final Path folder;
  private final Device device;
  private final FileDelay delay = new FileDelay();
  private Map<String, Task> tasks = Map.of();
  private List<Path> modelFiles = List.of();
  private List<String> modelStamps = List.of();

  StoredPlan(Cache cache, Path folder, Device device) {
    this.cache = cache;
    this.folder = folder;
    this.device = device;
  }

  /** Returns whether all went well. If not, the reason is in the task's workspace. */
  boolean compute(String key) throws InterruptedException {
    Optional<String> failure;
    try {
      failure = failureOf(key);
    } catch (InputException | SetupException | UncheckedIOException e) {
      failure = Optional.of(String.valueOf(e.getMessage()));
    }
    failure.ifPresent(cache.workbench(key)::reportFailure);
    return failure.isEmpty();
  }

  private Optional<String> failureOf(String key) throws InterruptedException {
    // A training reads recordings from the cache, but a user's network from where it lies.
    if (tasks.isEmpty() || !stamps(modelFiles).equals(modelStamps)) {
      plan();
    }
    Task task = tasks.get(key);
    if (task == null) {
      return Optional.of("the data or the code changed after the run started");
    }
    delay.await(() -> task.needs().stream().allMatch(need -> FileDelay.settled(need, cache)));
    return TaskRunner.ready(task, cache) ? TaskRunner.failureOf(task, cache) : Optional.empty();
  }

  private void plan() {
    tasks = Map.of();
    Experiment experiment = Experiment.load(folder.resolve(JobFolder.SPEC), List.of(), Map.of());
    modelFiles = modelFiles(experiment.spec());
    modelStamps = stamps(modelFiles);
    tasks =
        Planner.plan(experiment, device, cache, false, share -> {}).tasks().stream()
            .collect(Collectors.toMap(Task::key, task -> task));
  }

  private static List<Path> modelFiles(Spec spec) {
    return spec.methods().stream()
        .flatMap(
            method ->
                Stream.concat(
                    Stream.of(method), spec.tune().of(method).stream().map(Tune.Candidate::method)))
        .flatMap(method -> Stream.ofNullable(method.model()))
        .flatMap(model -> model.files().stream())
        .distinct()
        .toList();
  }

  private static List<String> stamps(List<Path> files) {
    return files.stream()
        .map(Path::toFile)
        .map(file -> file.length() + " " + file.lastModified())
        .toList();
  }
}
