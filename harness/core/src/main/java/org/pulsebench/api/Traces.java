package org.pulsebench.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All that is kept of a recording's frames, on the camera's clock.
 *
 * @param timesSeconds each frame's time: 0 for the first, and never decreasing
 * @param tracked whether skin was found in the frame; the values of other frames mean nothing
 * @param regions mean colours by region, in a fixed order
 * @param columns ready-made signals by name, in a fixed order
 * @param notes oddities that a user should hear of, without the machine's paths
 */
public record Traces(
    double[] timesSeconds,
    boolean[] tracked,
    Map<String, Rgb> regions,
    Map<String, double[]> columns,
    List<String> notes) {
  public Traces {
    int frames = timesSeconds.length;
    if (tracked.length != frames
        || regions.values().stream().anyMatch(region -> region.length() != frames)
        || columns.values().stream().anyMatch(column -> column.length != frames)) {
      throw new IllegalArgumentException(
          "every trace needs one value for each of the " + frames + " frames");
    }
    regions = Collections.unmodifiableMap(new LinkedHashMap<>(regions));
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    notes = List.copyOf(notes);
  }

  public int length() {
    return timesSeconds.length;
  }

  public Contents contents() {
    return new Contents(List.copyOf(regions.keySet()), List.copyOf(columns.keySet()));
  }
}
