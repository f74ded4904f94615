package org.pulsebench.internal.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.pulsebench.internal.models.onnx.RuntimeSettings.Optimization;

/**
 * The JMH benchmarks: one for each {@link HotPathGroup}, with the rest of a {@link BenchmarkCase}
 * as parameters.
 */
@State(Scope.Thread)
public class HotPaths {
  /** The property that holds the CPU seconds for which a fork works before JMH takes over. */
  static final String SETTLE = "pulsebench.bench.settle";

  private static final String UNUSED = "-";
  private static final String FOLDER = "pulsebench.bench.folder";
  private static final String SCRATCH = "pulsebench.bench.scratch";
  private static final String VIDEO = "pulsebench.bench.video";

  @Param(UNUSED)
  public String name;

  @Param(UNUSED)
  public String engine;

  @Param("1")
  public int batch;

  @Param("1")
  public int threads;

  @Param(UNUSED)
  public String optimization;

  private Workload workload;

  static Map<String, String> parameters(BenchmarkCase chosen) {
    Map<String, String> parameters = new HashMap<>(Map.of("name", chosen.name()));
    BenchmarkCase.Load load = chosen.load();
    if (load != null) {
      parameters.put("engine", load.engine().name());
      parameters.put("batch", String.valueOf(load.batch()));
      parameters.put("threads", String.valueOf(load.threads()));
      parameters.put("optimization", Objects.toString(load.optimization(), UNUSED));
    }
    return parameters;
  }

  /** Paths travel as properties, so that the parameters are the same on every machine. */
  static List<String> jvmOptions(ProfiledMethods stage) {
    return List.of(
        "-D" + FOLDER + "=" + stage.folder().toUri().toASCIIString(),
        "-D" + SCRATCH + "=" + stage.scratch().toUri().toASCIIString(),
        "-D"
            + VIDEO
            + "="
            + (stage.video() == null ? UNUSED : stage.video().toUri().toASCIIString()));
  }

  @Setup
  public void open(BenchmarkParams benchmark) {
    String method = benchmark.getBenchmark().substring(HotPaths.class.getName().length() + 1);
    BenchmarkCase.Load load =
        engine.equals(UNUSED)
            ? null
            : new BenchmarkCase.Load(
                InferenceEngine.valueOf(engine),
                batch,
                threads,
                optimization.equals(UNUSED) ? null : Optimization.valueOf(optimization));
    ProfiledMethods stage =
        ProfiledMethods.read(
            path(FOLDER),
            path(SCRATCH),
            UNUSED.equals(System.getProperty(VIDEO)) ? null : path(VIDEO));
    workload =
        Workload.open(
            new BenchmarkCase(HotPathGroup.valueOf(method.toUpperCase(Locale.ROOT)), name, load),
            stage);
    settle(Double.parseDouble(System.getProperty(SETTLE, "0")));
  }

  /** JMH warms up by the clock, which on a busy machine ends before the code is compiled. */
  private void settle(double cpuSeconds) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long started = clock.getCurrentThreadCpuTime();
    while (started >= 0 && clock.getCurrentThreadCpuTime() - started < cpuSeconds * 1e9) {
      workload.call();
    }
  }

  private static Path path(String property) {
    return Path.of(java.net.URI.create(System.getProperty(property)));
  }

  @TearDown
  public void close() {
    workload.close();
  }

  @Benchmark
  public Object fft() {
    return workload.call();
  }

  @Benchmark
  public Object rough() {
    return workload.call();
  }

  @Benchmark
  public Object scorer() {
    return workload.call();
  }

  @Benchmark
  public Object regions() {
    return workload.call();
  }

  @Benchmark
  public Object inference() {
    return workload.call();
  }

  @Benchmark
  public Object training() {
    return workload.call();
  }

  @Benchmark
  public Object window() {
    return workload.call();
  }
}
