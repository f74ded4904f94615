package org.pulsebench.internal.regions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.video.Frame;

/** Collects the means of frame after frame. A frame without skin repeats the last with some. */
final class TraceBuilder {
  private final List<Row> rows = new ArrayList<>();

  private record Row(double seconds, Optional<double[]> means) {}

  void add(double seconds, Optional<double[]> means) {
    rows.add(new Row(seconds, means));
  }

  /** The traces, or nothing if no frame had skin. */
  Optional<Traces> build(List<String> regionNames, List<String> notes) {
    return rows.stream()
        .flatMap(row -> row.means.stream())
        .findFirst()
        .map(first -> build(first, regionNames, notes));
  }

  private Traces build(double[] firstMeans, List<String> regionNames, List<String> notes) {
    double[] times = new double[rows.size()];
    boolean[] tracked = new boolean[rows.size()];
    double[][] channels = new double[firstMeans.length][rows.size()];
    double[] means = firstMeans;
    for (int frame = 0; frame < rows.size(); frame++) {
      Row row = rows.get(frame);
      times[frame] = row.seconds - rows.get(0).seconds;
      tracked[frame] = row.means.isPresent();
      means = row.means.orElse(means);
      for (int channel = 0; channel < channels.length; channel++) {
        channels[channel][frame] = means[channel];
      }
    }
    Map<String, Rgb> regions = new LinkedHashMap<>();
    for (String name : regionNames) {
      int red = Frame.CHANNELS * regions.size();
      regions.put(name, new Rgb(channels[red], channels[red + 1], channels[red + 2]));
    }
    return new Traces(times, tracked, regions, Map.of(), notes);
  }
}
