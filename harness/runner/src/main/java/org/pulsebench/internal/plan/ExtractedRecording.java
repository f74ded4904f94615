package org.pulsebench.internal.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.RoughSpec;

/** A recording as it was read, on its own clocks. */
record ExtractedRecording(Traces traces, Reference reference) {
  /** The recording at the protocol's rate. */
  Clip clip(double rateHz) {
    return Clip.of(traces, reference, rateHz);
  }

  /** Without the traces that a method does not read, since resampling them is most of the cost. */
  ExtractedRecording narrowedTo(MethodSpec method) {
    if (method.readsRegions()) {
      return this;
    }
    Map<String, Rgb> regions = new LinkedHashMap<>(traces.regions());
    Map<String, double[]> columns = new LinkedHashMap<>(traces.columns());
    if (method.rough() instanceof RoughSpec.Column source) {
      regions.clear();
      columns.keySet().retainAll(Set.of(source.column()));
    } else {
      regions.keySet().retainAll(traces.contents().resolve(method.region()));
      columns.clear();
    }
    return with(regions, columns);
  }

  /** Without any trace. */
  ExtractedRecording referenceOnly() {
    return with(Map.of(), Map.of());
  }

  private ExtractedRecording with(Map<String, Rgb> regions, Map<String, double[]> columns) {
    return new ExtractedRecording(
        new Traces(traces.timesSeconds(), traces.tracked(), regions, columns, traces.notes()),
        reference);
  }
}
