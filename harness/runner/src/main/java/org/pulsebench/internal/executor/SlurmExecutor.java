package org.pulsebench.internal.executor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.plan.Plan;
import org.pulsebench.internal.plan.Task;

/**
 * Submits one job array per stage, each after the earlier ones. Arrays are named after the plan, so
 * a client that was killed finds them in the queue again and keeps no state of its own.
 */
public final class SlurmExecutor implements Executor {
  private static final long FIRST_POLL_MILLIS = 500;
  private static final long LONGEST_POLL_MILLIS = 15_000;
  private static final int TOLERATED_QUERY_FAILURES = 10;

  private final SlurmOptions options;
  private final List<String> ids = Collections.synchronizedList(new ArrayList<>());

  public SlurmExecutor(SlurmOptions options) {
    this.options = options;
  }

  @Override
  public Map<String, String> execute(Plan plan, List<Task> tasks, Cache cache, Observer observer)
      throws InterruptedException {
    JobFolder job = JobFolder.create(plan, cache);
    Map<String, List<Task>> arrays =
        tasks.stream()
            .collect(
                Collectors.groupingBy(
                    task -> "pulsebench-" + job.id() + "-" + task.stage().word(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    OnStop onStop = new OnStop(() -> cancel(observer));
    try {
      submit(arrays, job, observer);
      await(arrays, cache, observer);
    } catch (InterruptedException e) {
      cancel(observer);
      throw e;
    } finally {
      onStop.close();
    }
    Map<String, String> failures = new HashMap<>();
    for (Task task : tasks) {
      if (!cache.has(task.key()) && TaskRunner.ready(task, cache)) {
        failures.put(
            task.key(),
            cache
                .workbench(task.key())
                .failure()
                .orElse(
                    "its Slurm job ended without an output: it was cancelled, or ran out of time or memory; see the logs in "
                        + job.folder()));
      }
    }
    return failures;
  }

  /** Synchronized with {@link #cancel}, so that no array is submitted and then missed by it. */
  private synchronized void submit(Map<String, List<Task>> arrays, JobFolder job, Observer observer)
      throws InterruptedException {
    Map<String, String> active = Slurm.active(arrays.keySet());
    for (Map.Entry<String, List<Task>> array : arrays.entrySet()) {
      String id = active.get(array.getKey());
      String stage = array.getValue().get(0).stage().word();
      if (id != null) {
        observer.note("attached to Slurm job " + id + " (" + stage + ")");
      } else {
        id = submit(array.getKey(), array.getValue(), job, observer);
        observer.note("submitted Slurm job " + id + " (" + stage + ")");
      }
      ids.add(id);
    }
  }

  private String submit(String name, List<Task> tasks, JobFolder job, Observer observer)
      throws InterruptedException {
    tasks.forEach(task -> job.cache().workbench(task.key()).forgetFailure());
    ArrayScript script = ArrayScript.of(job.workerCommand(), tasks);
    Path file = job.folder().resolve(name + ".sh");
    AtomicFile.write(file, script.text());
    try {
      return Slurm.submit(
          name, file, script.elements(), List.copyOf(ids), options.flags(tasks.get(0).stage()));
    } catch (SetupException e) {
      cancel(observer);
      throw e;
    }
  }

  private static void await(Map<String, List<Task>> arrays, Cache cache, Observer observer)
      throws InterruptedException {
    for (Map.Entry<String, List<Task>> array : arrays.entrySet()) {
      List<Task> tasks = array.getValue();
      String stage = tasks.get(0).stage().word();
      long pause = FIRST_POLL_MILLIS;
      while (isActive(array.getKey())) {
        observer.progress(
            stage,
            tasks.stream()
                .mapToDouble(
                    task ->
                        cache.has(task.key())
                            ? 1
                            : Math.min(0.999, cache.workbench(task.key()).progress()))
                .sum(),
            tasks.size());
        Thread.sleep(pause);
        pause = Math.min(LONGEST_POLL_MILLIS, pause + pause / 20);
      }
      observer.progress(stage, tasks.size(), tasks.size());
    }
  }

  /** A busy controller sometimes does not answer. */
  private static boolean isActive(String name) throws InterruptedException {
    for (int failures = 0; ; failures++) {
      try {
        return Slurm.active(List.of(name)).containsKey(name);
      } catch (SetupException e) {
        if (failures == TOLERATED_QUERY_FAILURES) {
          throw new SetupException(
              e.getMessage() + "; the jobs go on, and the same command attaches to them", e);
        }
        Thread.sleep(LONGEST_POLL_MILLIS);
      }
    }
  }

  private synchronized void cancel(Observer observer) {
    try {
      Slurm.cancel(List.copyOf(ids));
    } catch (SetupException e) {
      observer.note("could not cancel Slurm jobs " + ids + ": " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
