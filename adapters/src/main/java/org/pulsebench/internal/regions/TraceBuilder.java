package org.pulsebench.internal.regions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.video.Frame;

/** Collects the colours of frame after frame. A frame without skin repeats the last with some. */
final class TraceBuilder {
  private final List<Row> rows = new ArrayList<>();

  /** Levels are packed, as objects would take several times the room in a long recording. */
  private record Row(double seconds, double[] levels) {
    boolean tracked() {
      return levels.length > 0;
    }
  }

  void add(double seconds, List<MeanColour> colours) {
    double[] levels = new double[Frame.CHANNELS * colours.size()];
    int at = 0;
    for (MeanColour colour : colours) {
      levels[at++] = colour.red();
      levels[at++] = colour.green();
      levels[at++] = colour.blue();
    }
    rows.add(new Row(seconds, levels));
  }

  /** The traces, or nothing if no frame had skin. */
  Optional<Traces> build(List<String> regionNames, List<String> notes) {
    return rows.stream()
        .filter(Row::tracked)
        .findFirst()
        .map(first -> build(first, regionNames, notes));
  }

  private Traces build(Row firstTracked, List<String> regionNames, List<String> notes) {
    double[] times = new double[rows.size()];
    boolean[] tracked = new boolean[rows.size()];
    double[][] channels = new double[firstTracked.levels.length][rows.size()];
    Row held = firstTracked;
    for (int frame = 0; frame < rows.size(); frame++) {
      Row row = rows.get(frame);
      times[frame] = row.seconds - rows.get(0).seconds;
      tracked[frame] = row.tracked();
      held = row.tracked() ? row : held;
      for (int channel = 0; channel < channels.length; channel++) {
        channels[channel][frame] = held.levels[channel];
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
