package org.pulsebench.internal.plots;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.ranking.Standing;
import org.pulsebench.internal.statistics.Quantiles;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Interval;
import org.pulsebench.results.WindowRow;
import org.pulsebench.results.WindowScore;

/** Figures of single windows: a panel for each method, best first, all on the same axes. */
public final class WindowPlots {
  private static final int BINS = 40;
  private static final double LIMITS_OF_AGREEMENT_SDS = 1.96;

  private final Theme theme;
  private final List<WindowRow> rows;
  private final Map<String, List<WindowScore>> scores;

  public WindowPlots(Theme theme, List<WindowRow> rows) {
    this.theme = theme;
    this.rows = rows;
    scores =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.trial().method(),
                    Collectors.mapping(WindowRow::score, Collectors.toList())));
  }

  /** A window's error in one figure of its beat intervals. */
  public enum BeatError {
    AVNN("AVNN error (ms)", Metric.AVNN_MAE_MS),
    SDNN("SDNN error (ms)", Metric.SDNN_MAE_MS),
    INTERVAL("Beat interval error (ms)", Metric.IBI_MAE_MS);

    private final String label;
    private final Metric metric;

    BeatError(String label, Metric metric) {
      this.metric = metric;
      this.label = label;
    }

    public String label() {
      return label;
    }

    private double of(WindowScore score) {
      return switch (this) {
        case AVNN -> orNaN(score.estimate().avnnMs()) - orNaN(score.reference().avnnMs());
        case SDNN -> orNaN(score.estimate().sdnnMs()) - orNaN(score.reference().sdnnMs());
        case INTERVAL -> orNaN(score.ibiErrorMs());
      };
    }

    private static double orNaN(@Nullable Double value) {
      return value == null ? Double.NaN : value;
    }
  }

  public Map<String, Element> blandAltman() {
    PlotAxis x = PlotAxis.covering("Mean of both rates (bpm)", all(WindowPlots::meanBpm));
    PlotAxis y =
        PlotAxis.covering(
            "Estimate \u2212 reference (bpm)",
            DoubleStream.concat(
                all(WindowPlots::errorBpm),
                theme.scored().stream()
                    .map(method -> agreement(own(method, WindowPlots::errorBpm)))
                    .flatMapToDouble(limits -> DoubleStream.of(limits.low(), limits.high()))));
    return panels(
        method -> {
          double[] errors = own(method, WindowPlots::errorBpm);
          Interval limits = agreement(errors);
          double bias = StatUtils.mean(errors);
          Plot plot = Plot.panel(x, y);
          plot.cloud(own(method, WindowPlots::meanBpm), errors, theme.colour(method.name()), 3);
          plot.horizontal(bias);
          plot.horizontal(limits.low()).with("stroke-dasharray", "4 3");
          plot.horizontal(limits.high()).with("stroke-dasharray", "4 3");
          return plot.svg(
              theme.title(method, Metric.HR_MAE_BPM),
              "Bias "
                  + FigureText.fixed(bias, 2)
                  + ", limits "
                  + FigureText.interval(Metric.HR_MAE_BPM, limits)
                  + " bpm",
              theme.caution());
        });
  }

  public Map<String, Element> scatter() {
    PlotAxis x =
        PlotAxis.covering(
            "Reference (bpm)",
            DoubleStream.concat(
                all(score -> score.reference().hrBpm()), all(score -> score.estimate().hrBpm())));
    PlotAxis y = new PlotAxis("Estimate (bpm)", x.min(), x.max(), false, x.ticks());
    return panels(
        method -> {
          Plot plot = Plot.panel(x, y);
          plot.cloud(
              own(method, score -> score.reference().hrBpm()),
              own(method, score -> score.estimate().hrBpm()),
              theme.colour(method.name()),
              3);
          plot.segment(x.min(), x.min(), x.max(), x.max(), Plot.INK, 0.8);
          Double r = method.metric(Metric.HR_PEARSON).value();
          return plot.svg(
              theme.title(method, Metric.HR_PEARSON),
              r == null ? "r is undefined" : "r = " + FigureText.figure(Metric.HR_PEARSON, r),
              theme.caution());
        });
  }

  /**
   * The axis spans the middle 90 % of all windows, so that a few wild ones do not set the scale.
   */
  public Map<String, Element> histograms(BeatError error) {
    Quantiles pooled = new Quantiles(all(error::of).filter(Double::isFinite).toArray());
    PlotAxis x =
        PlotAxis.covering(error.label(), DoubleStream.of(0, 1, pooled.at(0.05), pooled.at(0.95)));
    PlotAxis y =
        PlotAxis.covering(
            "Windows (%)",
            DoubleStream.concat(
                DoubleStream.of(0, 1),
                theme.scored().stream()
                    .flatMapToDouble(
                        method -> DoubleStream.of(percentages(own(method, error::of), x)))));
    return panels(method -> histogram(method, error, x, y));
  }

  private Element histogram(Standing method, BeatError error, PlotAxis x, PlotAxis y) {
    double[] errors = own(method, error::of);
    Plot plot = Plot.panel(x, y);
    double[] percentages = percentages(errors, x);
    double binWidth = (x.max() - x.min()) / BINS;
    for (int bin = 0; bin < BINS; bin++) {
      if (percentages[bin] > 0) {
        plot.bar(
            x.min() + bin * binWidth,
            x.min() + (bin + 1) * binWidth,
            percentages[bin],
            theme.colour(method.name()));
      }
    }
    double[] defined = DoubleStream.of(errors).filter(Double::isFinite).toArray();
    String subtitle =
        defined.length == 0
            ? "Undefined on every window"
            : "Median "
                + FigureText.fixed(new Quantiles(defined).at(0.5), 1)
                + " ms; "
                + FigureText.fixed(100 - StatUtils.sum(percentages), 1)
                + " % of windows not shown";
    return plot.svg(theme.title(method, error.metric), subtitle, theme.caution());
  }

  private static double[] percentages(double[] errors, PlotAxis x) {
    double[] percentages = new double[BINS];
    for (double error : errors) {
      if (error >= x.min() && error <= x.max()) {
        percentages[Math.min(BINS - 1, (int) (x.share(error) * BINS))] += 100.0 / errors.length;
      }
    }
    return percentages;
  }

  private static Interval agreement(double[] errors) {
    double bias = StatUtils.mean(errors);
    double reach = LIMITS_OF_AGREEMENT_SDS * Math.sqrt(StatUtils.populationVariance(errors, bias));
    return new Interval(bias - reach, bias + reach);
  }

  private Map<String, Element> panels(Function<Standing, Element> draw) {
    Map<String, Element> panels = new LinkedHashMap<>();
    theme.scored().forEach(method -> panels.put(method.name(), draw.apply(method)));
    return panels;
  }

  private DoubleStream all(ToDoubleFunction<WindowScore> value) {
    return rows.stream().map(WindowRow::score).mapToDouble(value);
  }

  private double[] own(Standing method, ToDoubleFunction<WindowScore> value) {
    return scores.getOrDefault(method.name(), List.of()).stream().mapToDouble(value).toArray();
  }

  private static double errorBpm(WindowScore score) {
    return score.estimate().hrBpm() - score.reference().hrBpm();
  }

  private static double meanBpm(WindowScore score) {
    return (score.estimate().hrBpm() + score.reference().hrBpm()) / 2;
  }
}
