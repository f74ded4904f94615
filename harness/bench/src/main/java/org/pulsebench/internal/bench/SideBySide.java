package org.pulsebench.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.files.Hardware;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.store.Json;

/**
 * The Java side of {@code baselines/compare.py}, which takes turns with it. Each line of JSON is
 * answered by one: an {@link Opening} by a {@link Ready}, and then each number of calls by its
 * {@link Cost}.
 */
public final class SideBySide {
  private static final int FORMAT = 1;

  /** Keeps results alive, so that the compiler must compute them. */
  private static volatile @Nullable Object sink;

  /**
   * What to prepare.
   *
   * @param spec a spec's protocol and methods, as YAML
   * @param cases the first is timed; the others only add to its arrays
   */
  record Opening(String spec, List<BenchmarkCase> cases, @Nullable String video) {}

  /** The prepared work, with the settings and the ONNX file of the spec's first method. */
  record Ready(
      int format,
      String java,
      Map<String, String> hardware,
      WorkloadArrays specimen,
      ObjectNode method,
      @Nullable String onnx) {}

  /** The CPU time is the whole process's, with its collector and compiler. */
  record Cost(double cpuSeconds, long allocatedBytes) {}

  private SideBySide() {}

  /** Answers until the input ends. */
  public static void serve(BufferedReader requests, Consumer<String> replies) throws IOException {
    String first = Objects.requireNonNullElse(requests.readLine(), "");
    Opening opening = Json.read(first.getBytes(UTF_8), Opening.class);
    try (TemporaryFolder scratch = TemporaryFolder.create()) {
      ProfiledMethods stage =
          ProfiledMethods.untrained(
              opening.spec,
              scratch.folder(),
              opening.video == null ? null : Path.of(opening.video));
      WorkloadArrays arrays = new WorkloadArrays();
      for (BenchmarkCase other : opening.cases.subList(1, opening.cases.size())) {
        try (Workload workload = Workload.open(other, stage)) {
          workload.describe(arrays);
        }
      }
      try (Workload workload = Workload.open(opening.cases.get(0), stage)) {
        workload.describe(arrays);
        replies.accept(Json.compact(ready(stage, arrays)));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
          replies.accept(Json.compact(cost(workload, Long.parseLong(line))));
        }
      }
    }
  }

  private static Ready ready(ProfiledMethods stage, WorkloadArrays arrays) {
    MethodSpec method = stage.spec().methods().get(0);
    return new Ready(
        FORMAT,
        Runtime.version().toString(),
        Hardware.describe(),
        arrays,
        method.tree(),
        stage.onnx(method).map(Path::toString).orElse(null));
  }

  private static Cost cost(Workload workload, long calls) {
    OperatingSystemMXBean system =
        (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long started = system.getProcessCpuTime();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (long i = 0; i < calls; i++) {
      sink = workload.call();
    }
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    requireNonNull(sink, "no call was made");
    return new Cost((system.getProcessCpuTime() - started) / 1e9, allocated);
  }
}
