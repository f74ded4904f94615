package org.pulsebench.internal.executor;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.Workbench;
import org.pulsebench.internal.plan.Plan;
import org.pulsebench.internal.plan.Task;

/**
 * Runs tasks on this machine, several at once. Trainings get a process each, because DJL allows one
 * gradient collector in a process, and so that a native crash takes nothing else with it.
 */
public final class LocalExecutor implements Executor {
  private static final long POLL_MILLIS = 200;

  private final int jobs;
  private final Set<Process> workers = ConcurrentHashMap.newKeySet();
  private volatile boolean stopping;

  public LocalExecutor(int jobs) {
    this.jobs = jobs;
  }

  @Override
  public Map<String, String> execute(Plan plan, List<Task> tasks, Cache cache, Observer observer)
      throws InterruptedException {
    Map<String, String> failures = new HashMap<>();
    Job job = Job.create(plan, cache);
    ExecutorService pool =
        Executors.newFixedThreadPool(
            jobs,
            work -> {
              Thread thread = new Thread(work, "pulsebench-task");
              thread.setDaemon(true);
              return thread;
            });
    OnStop onStop = new OnStop(this::killWorkers);
    try {
      for (Task.Stage stage : Task.Stage.values()) {
        List<Task> ready =
            tasks.stream()
                .filter(task -> task.stage() == stage && Attempt.ready(task, cache))
                .toList();
        failures.putAll(runStage(ready, job, pool, observer));
      }
    } finally {
      pool.shutdownNow();
      onStop.close();
    }
    return failures;
  }

  private Map<String, String> runStage(
      List<Task> tasks, Job job, ExecutorService pool, Observer observer)
      throws InterruptedException {
    CompletionService<Optional<String>> service = new ExecutorCompletionService<>(pool);
    Map<Task, Future<Optional<String>>> open = new LinkedHashMap<>();
    for (Task task : tasks) {
      open.put(
          task,
          service.submit(
              () ->
                  task.stage().trains()
                      ? inWorker(task, job)
                      : Attempt.failureOf(task, job.cache())));
    }
    Map<String, String> failures = new HashMap<>();
    while (!open.isEmpty()) {
      if (service.poll(POLL_MILLIS, TimeUnit.MILLISECONDS) != null) {
        Task ended =
            open.entrySet().stream()
                .filter(entry -> entry.getValue().isDone())
                .findFirst()
                .orElseThrow()
                .getKey();
        outcome(requireNonNull(open.remove(ended)))
            .ifPresent(reason -> failures.put(ended.key(), reason));
      }
      double running =
          open.keySet().stream()
              .limit(jobs)
              .mapToDouble(task -> job.cache().workbench(task.key()).progress())
              .sum();
      observer.progress(
          tasks.get(0).stage().word(),
          tasks.size() - open.size() + Math.min(running, open.size() * 0.999),
          tasks.size());
    }
    return failures;
  }

  private static Optional<String> outcome(Future<Optional<String>> ended)
      throws InterruptedException {
    try {
      return ended.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof SetupException missing) {
        throw missing;
      }
      return Optional.of(
          e.getCause() instanceof UncheckedIOException failure
              ? String.valueOf(failure.getMessage())
              : String.valueOf(e.getCause()));
    }
  }

  private Optional<String> inWorker(Task task, Job job) throws IOException, InterruptedException {
    Workbench bench = job.cache().workbench(task.key());
    bench.forgetFailure();
    Path log = job.folder().resolve(task.key() + ".log");
    List<String> command = new ArrayList<>(job.workerCommand(true));
    command.add(task.key());
    Process worker =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    workers.add(worker);
    try {
      int code = stopping ? -1 : worker.waitFor();
      return job.cache().has(task.key())
          ? Optional.empty()
          : bench
              .failure()
              .or(
                  () ->
                      Optional.of(
                          "its worker process died with exit code " + code + "; see " + log));
    } finally {
      worker.destroyForcibly();
      workers.remove(worker);
    }
  }

  private void killWorkers() {
    stopping = true;
    List.copyOf(workers).forEach(worker -> worker.destroyForcibly().onExit().join());
  }
}
