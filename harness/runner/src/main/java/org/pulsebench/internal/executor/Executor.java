package org.pulsebench.internal.executor;

import java.util.List;
import java.util.Map;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.plan.Plan;
import org.pulsebench.internal.plan.Task;

/** Gets tasks done. Their outputs, in the cache, are the only proof of it. */
public interface Executor {
  /**
   * Returns when no task can get further.
   *
   * @param tasks those that are not cached, stage by stage
   * @return why tasks failed, by key; a task that only lacked an input need not be named
   */
  Map<String, String> execute(Plan plan, List<Task> tasks, Cache cache, ProgressObserver observer)
      throws InterruptedException;
}
