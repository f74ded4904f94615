package org.pulsebench.internal.bench;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.util.Statistics;
import org.pulsebench.internal.models.prediction.OperatorProfile;
import org.pulsebench.results.Latency;

/**
 * What one case cost for each call.
 *
 * @param samples the calls that were timed; JMH thins them out on a fast path
 * @param allocatedBytes on the Java heap; NaN if the JVM does not say
 */
public record CaseTiming(
    BenchmarkCase timed,
    Latency.Timing timing,
    double meanMs,
    double allocatedBytes,
    long samples) {
  /** The interval of two forks is too wide to tell anything. */
  private static final int LEAST_FORKS = 3;

  private static final double NOISY_SHARE = 0.3;

  /** From results in milliseconds. */
  static CaseTiming of(BenchmarkCase timed, RunResult result) {
    Statistics all = result.getPrimaryResult().getStatistics();
    List<Statistics> repeats = repeats(result.getBenchmarkResults());
    Result<?> allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
    return new CaseTiming(
        timed,
        new Latency.Timing(
            all.getPercentile(50),
            noise(repeats, 50),
            all.getPercentile(99),
            noise(repeats, 99),
            StageProfiler.breakdown(result)),
        all.getMean(),
        allocated == null ? Double.NaN : allocated.getScore(),
        all.getN());
  }

  private static List<Statistics> repeats(Collection<BenchmarkResult> forks) {
    return forks.size() >= LEAST_FORKS
        ? forks.stream().map(fork -> fork.getPrimaryResult().getStatistics()).toList()
        : forks.stream()
            .flatMap(fork -> fork.getIterationResults().stream())
            .map(iteration -> iteration.getPrimaryResult().getStatistics())
            .toList();
  }

  private static double noise(List<Statistics> repeats, double percent) {
    return halfWidth(
        repeats.stream().mapToDouble(repeat -> repeat.getPercentile(percent)).toArray());
  }

  /** Half of Student's 95 % interval for the mean of two or more values. */
  static double halfWidth(double... values) {
    double t = new TDistribution(values.length - 1).inverseCumulativeProbability(0.975);
    return t * new DescriptiveStatistics(values).getStandardDeviation() / Math.sqrt(values.length);
  }

  /** With what is known of the network that was timed. */
  CaseTiming withNetwork(long weights, Optional<OperatorProfile> operators) {
    Latency.Breakdown stages = Objects.requireNonNull(timing.breakdown());
    Map<String, Double> operatorsMs = new TreeMap<>();
    operators.ifPresent(
        found ->
            found
                .shares()
                .forEach((name, share) -> operatorsMs.put(name, share * stages.networkMs())));
    Latency.Breakdown whole =
        new Latency.Breakdown(
            stages.roughMs(),
            stages.preprocessingMs(),
            stages.networkMs(),
            stages.readoutMs(),
            operatorsMs,
            weights,
            operators.map(OperatorProfile::multiplyAdds).orElse(null));
    return new CaseTiming(
        timed,
        new Latency.Timing(
            timing.p50Ms(), timing.p50NoiseMs(), timing.p99Ms(), timing.p99NoiseMs(), whole),
        meanMs,
        allocatedBytes,
        samples);
  }

  boolean noisy() {
    return timing.p50NoiseMs() > NOISY_SHARE * timing.p50Ms();
  }

  /** Calls a second; for a network, windows a second. */
  public double perSecond() {
    return 1000 / meanMs * (timed.load() == null ? 1 : timed.load().batch());
  }
}
