package org.pulsebench.internal.executor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.Folders;

/**
 * A run's worker processes: one for each thread that asks at the same time. Starting Java and
 * libtorch takes seconds, so a worker is kept for the next task.
 */
final class WorkerPool {
  private final JobFolder job;
  private final Set<WorkerProcess> living = new HashSet<>();
  private final Deque<WorkerProcess> idle = new ArrayDeque<>();
  private boolean closed;

  WorkerPool(JobFolder job) {
    this.job = job;
  }

  /** Computes a task in a worker. Empty on success. */
  Optional<String> failureOf(String key) throws IOException, InterruptedException {
    Cache cache = job.cache();
    Path log = job.folder().resolve(key + ".log");
    cache.workbench(key).forgetFailure();
    Folders.delete(log);
    // A used worker may die of what an earlier task did to it, so only a new one's death counts.
    Optional<WorkerProcess> used = takeIdle();
    Optional<String> death = Optional.empty();
    if (used.isEmpty() || (deathOf(used.get(), key, log).isPresent() && !cache.has(key))) {
      death = deathOf(start(), key, log);
    }
    if (cache.has(key)) {
      return Optional.empty();
    }
    return Optional.of(
        cache
            .workbench(key)
            .failure()
            .orElse(death.orElse("one of its inputs was removed from the cache during the run")));
  }

  private Optional<String> deathOf(WorkerProcess worker, String key, Path log)
      throws IOException, InterruptedException {
    WorkerProcess.Reply reply = WorkerProcess.Reply.DIED;
    try {
      reply = worker.compute(key, log);
      return reply == WorkerProcess.Reply.DIED
          ? Optional.of(
              "its worker process died with exit code " + worker.exitCode() + "; see " + log)
          : Optional.empty();
    } finally {
      giveBack(worker, reply == WorkerProcess.Reply.READY);
    }
  }

  private synchronized Optional<WorkerProcess> takeIdle() {
    return Optional.ofNullable(idle.poll());
  }

  private synchronized WorkerProcess start() throws IOException, InterruptedException {
    if (closed) {
      throw new InterruptedException();
    }
    WorkerProcess worker = new WorkerProcess(job.workerCommand());
    living.add(worker);
    return worker;
  }

  private synchronized void giveBack(WorkerProcess worker, boolean fit) {
    if (fit && !closed) {
      idle.push(worker);
    } else {
      worker.kill();
      living.remove(worker);
    }
  }

  /** Frees the memory of the workers that have no task. */
  synchronized void endIdle() {
    while (!idle.isEmpty()) {
      giveBack(idle.pop(), false);
    }
  }

  /** Ends all workers, and starts no more. */
  synchronized void close() {
    closed = true;
    idle.clear();
    living.forEach(WorkerProcess::kill);
  }
}
