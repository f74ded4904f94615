package org.pulsebench.results;

import java.util.List;
import java.util.Map;

/**
 * A run's figures: {@code results.json}. It holds no clock time and no path, so the same spec, data
 * and build give the same bytes.
 *
 * @param synthetic whether any of the data is synthetic
 * @param failures why the run is incomplete
 * @param subjects how many subjects were tested
 * @param methods in the spec's order
 * @param gate the spec's thresholds
 */
public record Results(
    int format,
    String name,
    Status status,
    boolean synthetic,
    List<String> failures,
    ProtocolInfo protocol,
    RecordingCounts recordings,
    int subjects,
    List<Long> seeds,
    List<String> warnings,
    Map<String, MethodResult> methods,
    List<Comparison> comparisons,
    List<Threshold> gate) {
  public static final int FORMAT = 1;

  /** Whether all the planned work was done. */
  public enum Status {
    COMPLETE,
    INCOMPLETE
  }

  public boolean complete() {
    return status == Status.COMPLETE;
  }
}
