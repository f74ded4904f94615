package org.pulsebench.internal.executor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.pulsebench.api.Device;
import org.pulsebench.internal.cache.Cache;

/** The entry point of a worker process, which computes tasks one after another. */
final class WorkerMain {
  /** Ends a task's output. Libraries print there too, but no text holds a zero byte. */
  static final String READY = "\0pulsebench: ready";

  /** The same, from a worker that is about to end. */
  static final String RETIRED = "\0pulsebench: retired";

  private WorkerMain() {}

  /**
   * Takes the cache, the job's folder, the device and the keys of tasks. Without keys, it reads
   * them from standard input, and ends with its parent.
   */
  public static void main(String[] args) {
    int code = 1;
    try {
      List<String> keys = List.of(args).subList(3, args.length);
      StoredPlan plan =
          new StoredPlan(new Cache(Path.of(args[0])), Path.of(args[1]), Device.valueOf(args[2]));
      if (keys.isEmpty()) {
        serve(plan, requests());
      }
      for (String key : keys) {
        plan.compute(key);
      }
      code = 0;
    } catch (InterruptedException | RuntimeException | Error e) {
      e.printStackTrace(System.out);
    } finally {
      // Native libraries may leave threads behind.
      Runtime.getRuntime().halt(code);
    }
  }

  /** A failure can leave a library or a GPU in any state, so no task follows one. */
  private static void serve(StoredPlan plan, BlockingQueue<String> requests)
      throws InterruptedException {
    MemoryWatch memory = new MemoryWatch();
    boolean fit = true;
    while (fit) {
      fit = plan.compute(requests.take()) && !memory.hasGrown();
      System.out.println(fit ? READY : RETIRED);
      System.out.flush();
    }
  }

  /** The parent holds the other end of standard input, which closes however the parent ends. */
  private static BlockingQueue<String> requests() {
    BlockingQueue<String> requests = new LinkedBlockingQueue<>();
    Thread reader =
        new Thread(
            () -> {
              try {
                new BufferedReader(new InputStreamReader(System.in, UTF_8))
                    .lines()
                    .forEach(requests::add);
              } finally {
                Runtime.getRuntime().halt(1);
              }
            });
    reader.setDaemon(true);
    reader.start();
    return requests;
  }
}
