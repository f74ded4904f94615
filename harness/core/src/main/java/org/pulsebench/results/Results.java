package org.pulsebench.results;

import java.util.List;
import java.util.Map;
import org.pulsebench.internal.binding.AddedComponent;

/**
 * A run's figures: {@code results.json}. It holds no clock time and no path, so the same spec, data
 * and build give the same bytes.
 *
 * @param synthetic whether any of the data is synthetic
 * @param failures why the run is incomplete
 * @param subjects how many subjects were tested
 * @param methods in the spec's order
 * @param gate the spec's thresholds
 * @param controls what knowing nothing of a recording scores: {@code constant}, {@code noise} and
 *     {@code other-subject}, as far as the run could make them
 * @param planned the pairs that the run is about; empty if it is about all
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
    List<Threshold> gate,
    @AddedComponent Map<String, MethodResult> controls,
    @AddedComponent List<MethodPair> planned) {
  public static final int FORMAT = 1;

  /** With no controls and no planned comparisons. */
  public Results(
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
    this(
        format,
        name,
        status,
        synthetic,
        failures,
        protocol,
        recordings,
        subjects,
        seeds,
        warnings,
        methods,
        comparisons,
        gate,
        Map.of(),
        List.of());
  }

  /** Whether all the planned work was done. */
  public enum Status {
    COMPLETE,
    INCOMPLETE
  }

  public boolean complete() {
    return status == Status.COMPLETE;
  }
}
