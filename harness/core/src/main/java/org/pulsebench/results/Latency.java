package org.pulsebench.results;

import java.util.Map;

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
   */
  public record Timing(double p50Ms, double p50NoiseMs, double p99Ms, double p99NoiseMs) {}
}
