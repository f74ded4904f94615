package org.pulsebench.internal.plots;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.summary.WindowStage;
import org.pulsebench.results.Latency;

/** A bar for each method, divided into the stages of its window. */
public final class StagePlot {
  private static final Map<WindowStage, String> COLOURS =
      Map.of(
          WindowStage.ROUGH,
          "#0072b2",
          WindowStage.PREPROCESSING,
          "#e69f00",
          WindowStage.NETWORK,
          "#009e73",
          WindowStage.READOUT,
          Plot.GREY);
  private static final int BAR_PIXELS = 14;

  private StagePlot() {}

  public static Element of(Map<String, Latency.Breakdown> methods) {
    List<Latency.Breakdown> rows = List.copyOf(methods.values());
    DoubleStream totals =
        rows.stream()
            .mapToDouble(
                row -> Stream.of(WindowStage.values()).mapToDouble(stage -> stage.ms(row)).sum());
    Plot plot =
        Plot.rows(
            PlotAxis.covering("ms for a window", DoubleStream.concat(DoubleStream.of(0), totals)),
            List.copyOf(methods.keySet()));
    for (int row = 0; row < rows.size(); row++) {
      double from = 0;
      for (WindowStage stage : WindowStage.values()) {
        double to = from + stage.ms(rows.get(row));
        plot.segment(from, row, to, row, COLOURS.getOrDefault(stage, Plot.GREY), BAR_PIXELS)
            .add(Element.of("title", stage.label()));
        from = to;
      }
    }
    return plot.svg(
        "Where the time goes",
        "Blue: rough signal. Orange: preprocessing. Green: network. Grey: readout",
        "");
  }
}
