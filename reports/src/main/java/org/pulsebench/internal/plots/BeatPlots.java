package org.pulsebench.internal.plots;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.ranking.Standing;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.BeatShape;
import org.pulsebench.results.RecordingRow;

/** Each method's averaged beat over the reference's. */
public final class BeatPlots {
  private static final int POINTS = 51;

  private BeatPlots() {}

  /** A panel for each method that has any recording where both beats could be read. */
  public static List<Element> of(Theme theme, List<RecordingRow> rows) {
    List<Element> panels = new ArrayList<>();
    for (Standing method : theme.scored()) {
      List<List<Double>> estimates = new ArrayList<>();
      List<List<Double>> references = new ArrayList<>();
      Set<List<String>> recordings = new HashSet<>();
      for (RecordingRow row : rows) {
        BeatShape estimate = row.score().estimateShape();
        BeatShape reference = row.score().referenceShape();
        if (row.trial().method().equals(method.name())
            && estimate != null
            && reference != null
            && estimate.beat().size() > 1
            && reference.beat().size() > 1) {
          estimates.add(estimate.beat());
          references.add(reference.beat());
          recordings.add(List.of(row.trial().dataset(), row.trial().recording()));
        }
      }
      if (!recordings.isEmpty()) {
        panels.add(
            panel(theme, method, average(estimates), average(references), recordings.size()));
      }
    }
    return panels;
  }

  private static Element panel(
      Theme theme, Standing method, double[] estimate, double[] reference, int recordings) {
    double[] phase =
        IntStream.range(0, POINTS).mapToDouble(i -> 100.0 * i / (POINTS - 1)).toArray();
    Plot plot =
        Plot.panel(
            PlotAxis.covering("Share of the beat (%)", DoubleStream.of(phase)),
            PlotAxis.covering(
                "Height (foot 0, peak 1)",
                Stream.of(estimate, reference, new double[] {0, 1})
                    .flatMapToDouble(DoubleStream::of)
                    .map(height -> Math.round(height * 20) / 20.0)));
    plot.line(phase, reference, Plot.GREY, 1.5).with("stroke-dasharray", "5 3");
    plot.line(phase, estimate, theme.colour(method.name()), 2);
    return plot.svg(
        theme.title(method, Metric.SHAPE_PEARSON),
        "Reference dashed; "
            + FigureText.count(recordings, "recording")
            + "; r = "
            + FigureText.figure(Metric.SHAPE_PEARSON, method.metric(Metric.SHAPE_PEARSON).value()),
        theme.caution());
  }

  /** Stretches the beats to one length first. */
  private static double[] average(List<List<Double>> beats) {
    double[] mean = new double[POINTS];
    for (List<Double> beat : beats) {
      for (int i = 0; i < POINTS; i++) {
        double position = i * (beat.size() - 1.0) / (POINTS - 1);
        int before = Math.min((int) position, beat.size() - 2);
        mean[i] +=
            (beat.get(before) + (position - before) * (beat.get(before + 1) - beat.get(before)))
                / beats.size();
      }
    }
    return mean;
  }
}
