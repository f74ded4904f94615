package org.pulsebench.internal.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Series;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.datasets.PalmWristAdapter;

/** One capture at 100 Hz, as the palm-wrist adapter reads it. */
record RigClip(Traces traces, Series pulse) {
  static RigClip read(Path folder) {
    PalmWristAdapter adapter = new PalmWristAdapter();
    Recording clip = adapter.open(folder, adapter.defaults()).recordings().get(0);
    Traces traces = clip.readTraces();
    return new RigClip(traces, clip.readReference(traces).pulse());
  }

  double videoSeconds() {
    return traces.timesSeconds()[traces.length() - 1];
  }

  double pulseSeconds() {
    return pulse.timesSeconds()[pulse.length() - 1];
  }

  /** The shift, of up to 0.4 s, at which the palm's darkening best matches the sensor's pulse. */
  double videoLagMs(double fromSeconds, double seconds) {
    return IntStream.rangeClosed(-800, 800)
        .mapToObj(halves -> new double[] {halves / 2.0, match(fromSeconds, seconds, halves / 2e3)})
        .max(Comparator.comparingDouble(pair -> pair[1]))
        .orElseThrow()[0];
  }

  private double match(double from, double seconds, double lag) {
    double[] times = traces.timesSeconds();
    int[] frames =
        IntStream.range(0, times.length)
            .filter(i -> times[i] > from && times[i] < from + seconds)
            .filter(i -> !Double.isNaN(pulseAt(times[i] - lag)))
            .toArray();
    double[] green = traces.regions().get("palm").green();
    return new PearsonsCorrelation()
        .correlation(
            IntStream.of(frames).mapToDouble(i -> -green[i]).toArray(),
            IntStream.of(frames).mapToDouble(i -> pulseAt(times[i] - lag)).toArray());
  }

  private double pulseAt(double seconds) {
    double place = 100 * (seconds - pulse.timesSeconds()[0]);
    int row = (int) Math.floor(place);
    double[] values = pulse.values();
    return row < 0 || row + 1 >= values.length
        ? Double.NaN
        : values[row] + (values[row + 1] - values[row]) * (place - row);
  }
}
