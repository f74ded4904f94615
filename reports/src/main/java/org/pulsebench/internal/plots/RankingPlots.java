package org.pulsebench.internal.plots;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.ranking.ControlMarks;
import org.pulsebench.internal.ranking.SetupText;
import org.pulsebench.internal.ranking.Standing;
import org.pulsebench.internal.statistics.Holm;
import org.pulsebench.internal.summary.BestControl;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Comparison;
import org.pulsebench.results.Interval;
import org.pulsebench.results.Latency;
import org.pulsebench.results.MetricResult;

/** Figures that set the methods side by side. */
public final class RankingPlots {
  private static final Metric ERROR = Metric.HR_MAE_BPM;

  /** A control is drawn up to this many times as far from zero as the methods reach. */
  private static final double FURTHEST_CONTROL = 3;

  private final Theme theme;

  public RankingPlots(Theme theme) {
    this.theme = theme;
  }

  /** Each method's value with its interval, against the best control's. */
  public Element intervals(Metric metric) {
    List<Standing> methods = theme.scored();
    double[] extents =
        withZero(
                methods.stream()
                    .map(method -> method.metric(metric))
                    .flatMapToDouble(result -> extent(result.value(), result.ci95())))
            .toArray();
    BestControl best = BestControl.of(theme.results().controls(), metric);
    Double control = drawnControl(best, extents);
    Plot plot =
        Plot.rows(
            PlotAxis.covering(
                FigureText.heading(metric),
                DoubleStream.concat(DoubleStream.of(extents), extent(control, null))),
            titles(methods, metric));
    drawControl(plot, control);
    for (int row = 0; row < methods.size(); row++) {
      Standing method = methods.get(row);
      MetricResult result = method.metric(metric);
      whisker(
          plot,
          row,
          result.value(),
          result.ci95(),
          theme.colour(method.name()),
          !method.losesToControl(metric));
    }
    return plot.svg(
        metric.label()
            + " by method"
            + (SetupText.sweep(theme.results()).isPresent()
                ? "; variants " + SetupText.CHOSEN_ON_TEST
                : ""),
        "95 % intervals; "
            + (metric.higherIsBetter() ? "higher" : "lower")
            + " is better"
            + (best == null
                ? ""
                : ". "
                    + (control == null ? "Off the scale" : "Dashed")
                    + ": best control ("
                    + ControlMarks.describe(best, metric)
                    + ")"),
        theme.caution());
  }

  /** Null if there is none, or if it is so far off that the methods would be squeezed together. */
  private static @Nullable Double drawnControl(@Nullable BestControl best, double[] extents) {
    double reach = DoubleStream.of(extents).map(Math::abs).max().orElse(0);
    return best != null && Math.abs(best.value()) <= FURTHEST_CONTROL * reach ? best.value() : null;
  }

  private static void drawControl(Plot plot, @Nullable Double value) {
    if (value != null) {
      plot.vertical(value).with("stroke-dasharray", "4 3");
    }
  }

  private List<String> titles(List<Standing> methods, Metric metric) {
    return methods.stream().map(method -> theme.title(method, metric)).toList();
  }

  public Element differences(Metric metric, List<Comparison> pairs) {
    PlotAxis x =
        PlotAxis.covering(
            "Difference in " + FigureText.heading(metric),
            withZero(
                pairs.stream().flatMapToDouble(pair -> extent(pair.difference(), pair.ci95()))));
    Plot plot = Plot.rows(x, pairs.stream().map(pair -> pair.a() + " \u2212 " + pair.b()).toList());
    plot.vertical(0);
    for (int row = 0; row < pairs.size(); row++) {
      Comparison pair = pairs.get(row);
      boolean clear = pair.pHolm() <= Holm.LEVEL;
      whisker(plot, row, pair.difference(), pair.ci95(), clear ? Plot.INK : Plot.GREY, clear);
    }
    return plot.svg(
        "Paired differences",
        pairs.stream().allMatch(pair -> pair.verdict() == Comparison.Verdict.EXPLORATORY)
            ? "95 % intervals; exploratory, and not corrected"
            : "95 % intervals; a filled dot is clear after Holm's correction",
        theme.caution());
  }

  /** A dot for each subject's error. */
  public Element subjects() {
    List<Standing> methods = theme.scored();
    PlotAxis x =
        PlotAxis.covering(
            FigureText.heading(ERROR),
            withZero(
                methods.stream()
                    .flatMapToDouble(method -> DoubleStream.of(subjectErrors(method)))));
    Plot plot = Plot.rows(x, titles(methods, ERROR));
    for (int row = 0; row < methods.size(); row++) {
      double[] errors = subjectErrors(methods.get(row));
      int centre = row;
      // A small offset by position keeps subjects with equal errors apart.
      double[] heights =
          IntStream.range(0, errors.length)
              .mapToDouble(i -> centre + 0.1 * ((i + 2) % 5 - 2))
              .toArray();
      plot.cloud(errors, heights, theme.colour(methods.get(row).name()), 7);
    }
    return plot.svg("HR MAE by subject", "One dot for each subject", theme.caution());
  }

  /** Accuracy against latency, for the methods that were profiled. */
  public Element tradeOff(Latency latency) {
    List<Standing> methods =
        theme.scored().stream()
            .filter(method -> latency.methods().containsKey(method.name()))
            .toList();
    Plot plot =
        new Plot(
            PlotAxis.decades(
                "Time from window to heart rate (ms)",
                latency.methods().values().stream()
                    .flatMapToDouble(timing -> DoubleStream.of(timing.p50Ms(), timing.p99Ms()))),
            PlotAxis.covering(
                FigureText.heading(ERROR),
                withZero(
                    methods.stream()
                        .map(method -> method.metric(ERROR))
                        .flatMapToDouble(error -> extent(error.value(), error.ci95())))),
            Plot.WIDE_WIDTH,
            340);
    for (Standing method : methods) {
      Latency.Timing timing = requireNonNull(latency.methods().get(method.name()));
      String colour = theme.colour(method.name());
      double error = Objects.requireNonNullElse(method.metric(ERROR).value(), 0.0);
      Interval interval =
          Objects.requireNonNullElse(method.metric(ERROR).ci95(), new Interval(error, error));
      plot.segment(timing.p50Ms(), interval.low(), timing.p50Ms(), interval.high(), colour, 1.2);
      plot.segment(timing.p50Ms(), error, timing.p99Ms(), error, colour, 1.2);
      plot.dot(timing.p50Ms(), error, colour, !method.losesToControl(ERROR));
      plot.label(timing.p50Ms(), error, theme.title(method, ERROR));
    }
    return plot.svg(
        "Accuracy against latency",
        "The dot is p50; lines reach p99 and span the error's 95 % interval",
        theme.caution());
  }

  private static double[] subjectErrors(Standing method) {
    return method.result().bySubject().values().stream()
        .map(group -> group.metrics().get(ERROR.id()))
        .flatMapToDouble(
            error -> error == null ? DoubleStream.empty() : extent(error.value(), null))
        .toArray();
  }

  private static void whisker(
      Plot plot,
      int row,
      @Nullable Double value,
      @Nullable Interval interval,
      String colour,
      boolean filled) {
    if (interval != null) {
      plot.segment(interval.low(), row, interval.high(), row, colour, 2);
    }
    if (value != null) {
      plot.dot(value, row, colour, filled);
    }
  }

  private static DoubleStream extent(@Nullable Double value, @Nullable Interval interval) {
    return value == null
        ? DoubleStream.empty()
        : interval == null
            ? DoubleStream.of(value)
            : DoubleStream.of(value, interval.low(), interval.high());
  }

  private static DoubleStream withZero(DoubleStream values) {
    return DoubleStream.concat(DoubleStream.of(0), values);
  }
}
