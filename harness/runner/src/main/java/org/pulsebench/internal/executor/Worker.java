package org.pulsebench.internal.executor;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pulsebench.api.Device;
import org.pulsebench.api.InputException;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.plan.Plan;
import org.pulsebench.internal.plan.Planner;
import org.pulsebench.internal.plan.Task;

/**
 * The entry point of a worker process. It plans the stored spec again and computes the tasks of the
 * keys that it is given, so it cannot store an output under a key that its inputs do not have.
 */
final class Worker {
  private Worker() {}

  /** Takes the cache, the job's folder, the device, whether to end with the parent, and keys. */
  public static void main(String[] args) throws InterruptedException {
    Cache cache = new Cache(Path.of(args[0]));
    if (Boolean.parseBoolean(args[3])) {
      endWithParent();
    }
    List<String> keys = List.of(args).subList(4, args.length);
    try {
      Experiment experiment = Experiment.load(Path.of(args[1], Job.SPEC), List.of(), Map.of());
      Plan plan = Planner.plan(experiment, Device.valueOf(args[2]), cache, false, share -> {});
      Map<String, Task> tasks =
          plan.tasks().stream().collect(Collectors.toMap(Task::key, task -> task));
      for (String key : keys) {
        Task task = tasks.get(key);
        if (task == null) {
          cache.workbench(key).reportFailure("the data or the code changed after the run started");
        } else if (Attempt.ready(task, cache)) {
          Attempt.failureOf(task, cache).ifPresent(cache.workbench(key)::reportFailure);
        }
      }
    } catch (InputException | SetupException e) {
      keys.stream()
          .filter(key -> !cache.has(key))
          .forEach(key -> cache.workbench(key).reportFailure(String.valueOf(e.getMessage())));
    }
    // Native libraries may leave threads behind.
    Runtime.getRuntime().halt(0);
  }

  /** The parent holds the other end of standard input, which closes however the parent ends. */
  private static void endWithParent() {
    Thread watcher =
        new Thread(
            () -> {
              try {
                System.in.transferTo(OutputStream.nullOutputStream());
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              } finally {
                Runtime.getRuntime().halt(1);
              }
            });
    watcher.setDaemon(true);
    watcher.start();
  }
}
