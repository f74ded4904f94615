package org.pulsebench.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.protocol.EvenTraces;
import org.pulsebench.internal.signal.Samples;

/** Checks a recording's clocks: lengths and frame rate. */
record TimingCheck(Traces traces, Reference reference) {
  /** Lengths that differ by less than both of these are one length. */
  private static final double SAME_SECONDS = 1;

  private static final double SAME_SHARE = 0.01;

  /** The frame rate is compared between blocks of this length. */
  private static final double BLOCK_SECONDS = 5;

  private static final double STEADY_SHARE = 0.8;

  double seconds() {
    return EvenTraces.seconds(traces.timesSeconds());
  }

  @Nullable Double fps() {
    double[] times = traces.timesSeconds();
    return seconds() > 0 ? (times.length - 1) / (times[times.length - 1] - times[0]) : null;
  }

  double labelSeconds() {
    return EvenTraces.seconds(reference.timesSeconds());
  }

  double coverage() {
    return (double) IntStream.range(0, traces.length()).filter(i -> traces.tracked()[i]).count()
        / Math.max(1, traces.length());
  }

  List<String> problems(Band band) {
    List<String> problems = new ArrayList<>();
    checkLengths(problems);
    checkFrameRate(band, problems);
    return problems;
  }

  private void checkLengths(List<String> problems) {
    double tolerance = Math.max(SAME_SECONDS, SAME_SHARE * seconds());
    if (!reference.hasWaveform() && reference.timesSeconds().length > 1) {
      // Beats and rates are sparse, and may lack a step at either end.
      tolerance += 2 * Samples.median(Samples.differences(reference.timesSeconds()));
    }
    double[] times = reference.timesSeconds();
    if (Math.abs(labelSeconds() - seconds()) > tolerance) {
      problems.add(
          String.format(
              Locale.ROOT,
              "the label lasts %.1f s and the video %.1f s; they are paired by time, not stretched to fit",
              labelSeconds(),
              seconds()));
    }
    if (times.length > 0 && Math.abs(times[0]) > tolerance) {
      problems.add(
          String.format(
              Locale.ROOT,
              "the label starts %.1f s %s the first frame",
              Math.abs(times[0]),
              times[0] > 0 ? "after" : "before"));
    }
  }

  private void checkFrameRate(Band band, List<String> problems) {
    Double fps = fps();
    if (fps != null && fps < 2 * band.highHz()) {
      problems.add(
          String.format(
              Locale.ROOT, "%.1f frames a second cannot show rates above %.0f bpm", fps, 30 * fps));
    }
    double[] times = traces.timesSeconds();
    DoubleStream.Builder blocks = DoubleStream.builder();
    for (int i = 1, from = 0; i < times.length; i++) {
      if (times[i] - times[i - 1] > EvenTraces.BRIDGE_SECONDS) {
        from = i;
      } else if (times[i] - times[from] >= BLOCK_SECONDS) {
        blocks.add((i - from) / (times[i] - times[from]));
        from = i;
      }
    }
    var rates = blocks.build().summaryStatistics();
    if (rates.getCount() > 1 && rates.getMin() < STEADY_SHARE * rates.getMax()) {
      problems.add(
          String.format(
              Locale.ROOT,
              "the frame rate varies between %.1f and %.1f fps; the frames' own times are used",
              rates.getMin(),
              rates.getMax()));
    }
  }
}
