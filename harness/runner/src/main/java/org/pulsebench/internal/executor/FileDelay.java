package org.pulsebench.internal.executor;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.plan.Task;

/** NFS remembers "no such file" for up to a minute, so another machine's file may show late. */
final class FileDelay {
  private static final Duration LONGEST =
      Duration.ofSeconds(Integer.getInteger("pulsebench.nfs.seconds", 65));
  private static final long POLL_MILLIS = 200;

  private final long started = System.nanoTime();

  /** Waits for files that were written before this object was made. */
  void await(BooleanSupplier visible) throws InterruptedException {
    while (!visible.getAsBoolean() && System.nanoTime() - started < LONGEST.toNanos()) {
      Thread.sleep(POLL_MILLIS);
    }
  }

  /** Whether a task's output or its failure can be seen, or the failure of one that it needs. */
  static boolean settled(Task task, Cache cache) {
    return cache.has(task.key())
        || cache.workbench(task.key()).failure().isPresent()
        || task.needs().stream().anyMatch(need -> !cache.has(need.key()) && settled(need, cache));
  }
}
