package org.pulsebench.internal.executor;

import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.plan.Task;

/** Runs a task in this process, and turns whatever stops it into a reason. */
final class TaskRunner {
  private TaskRunner() {}

  static boolean ready(Task task, Cache cache) {
    return task.needs().stream().allMatch(need -> cache.has(need.key()));
  }

  /**
   * Empty on success. A {@link SetupException} passes, since every other task would meet it too.
   */
  static Optional<String> failureOf(Task task, Cache cache) throws InterruptedException {
    try {
      task.complete(cache);
      return Optional.empty();
    } catch (SetupException e) {
      throw e;
    } catch (InputException | UncheckedIOException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return Optional.of(
          "out of memory; use fewer --jobs, or a larger heap such as JAVA_OPTS=-Xmx8g");
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      return Optional.of(
          e + Stream.of(e.getStackTrace()).findFirst().map(frame -> " at " + frame).orElse(""));
    }
  }
}
