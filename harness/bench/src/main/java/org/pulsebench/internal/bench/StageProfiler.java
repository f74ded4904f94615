package org.pulsebench.internal.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.ScalarResult;
import org.pulsebench.internal.summary.WindowStage;
import org.pulsebench.results.Latency;

/**
 * Reports the median time of each stage from the very calls that JMH times, so that the stages and
 * the whole meet the same compiler and the same machine.
 */
@SuppressWarnings("EnumOrdinal") // Arrays, so that timing a call allocates nothing.
public final class StageProfiler implements InternalProfiler {
  /** The last calls of an iteration. A fork times one workload, on one thread. */
  private static final long[][] NANOS = new long[WindowStage.values().length][1 << 14];

  private static int calls;

  /** Takes a call's times, by the stages' ordinals. */
  static void record(long[] nanos) {
    for (int stage = 0; stage < nanos.length; stage++) {
      NANOS[stage][calls % NANOS[stage].length] = nanos[stage];
    }
    calls++;
  }

  /** The median over all iterations; null if this profiler did not run. */
  static Latency.@Nullable Breakdown breakdown(RunResult result) {
    if (!result.getSecondaryResults().containsKey(label(WindowStage.ROUGH))) {
      return null;
    }
    ToDoubleFunction<WindowStage> ms =
        stage ->
            Objects.requireNonNull(result.getSecondaryResults().get(label(stage)))
                .getStatistics()
                .getPercentile(50);
    return new Latency.Breakdown(
        ms.applyAsDouble(WindowStage.ROUGH),
        ms.applyAsDouble(WindowStage.PREPROCESSING),
        ms.applyAsDouble(WindowStage.NETWORK),
        ms.applyAsDouble(WindowStage.READOUT),
        Map.of(),
        null,
        null);
  }

  private static String label(WindowStage stage) {
    return "stage." + stage.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String getDescription() {
    return "The stages of a window";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    calls = 0;
  }

  @Override
  public List<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    return Stream.of(WindowStage.values())
        .map(
            stage ->
                new ScalarResult(
                    label(stage), medianMs(NANOS[stage.ordinal()]), "ms", AggregationPolicy.AVG))
        .toList();
  }

  private static double medianMs(long[] nanos) {
    long[] sorted = Arrays.stream(nanos).limit(Math.max(1, calls)).sorted().toArray();
    return sorted[sorted.length / 2] / 1e6;
  }
}
