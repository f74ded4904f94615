package org.pulsebench.results;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How long each method takes from a window's traces to its heart rate: {@code latency.json}.
 *
 * @param hardware what must be equal for two measurements to be compared, such as the processor
 * @param conditions what else was in force, such as the Java version and the threads
 */
public record Latency(
    int format,
    Map<String, String> hardware,
    Map<String, String> conditions,
    Map<String, Timing> methods) {
  public static final int FORMAT = 1;

  /**
   * The time for one window. A noise is the half-width of the 95 % interval of its percentile over
   * repeated measurements.
   *
   * @param breakdown null in a profile that did not measure one
   */
  public record Timing(
      double p50Ms,
      double p50NoiseMs,
      double p99Ms,
      double p99NoiseMs,
      @Nullable Breakdown breakdown) {
    /** A timing without stages. */
    public Timing(double p50Ms, double p50NoiseMs, double p99Ms, double p99NoiseMs) {
      this(p50Ms, p50NoiseMs, p99Ms, p99NoiseMs, null);
    }
  }

  /**
   * Where a window's time goes, as the median of each stage.
   *
   * @param operatorsMs the network's time, divided by the shares that ONNX Runtime's profiler gives
   *     each kind of operator; empty for any other engine
   * @param multiplyAdds of a window's convolutions, matrix products and recurrent layers; null
   *     where the operators are unknown
   */
  public record Breakdown(
      double roughMs,
      double preprocessingMs,
      double networkMs,
      double readoutMs,
      Map<String, Double> operatorsMs,
      @Nullable Long weights,
      @Nullable Long multiplyAdds) {}
}
