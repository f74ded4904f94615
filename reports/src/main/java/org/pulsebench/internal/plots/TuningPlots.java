package org.pulsebench.internal.plots;

import java.util.List;
import java.util.stream.DoubleStream;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.ranking.Standing;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.TuningFold;
import org.pulsebench.results.TuningTrial;

/** The best validation score against the trials spent: a panel for each method, on shared axes. */
public final class TuningPlots {
  private TuningPlots() {}

  public static List<Element> of(Theme theme, List<Standing> tuned, Metric metric) {
    List<TuningFold> folds =
        tuned.stream().flatMap(method -> method.result().tuning().stream()).toList();
    int trials = folds.stream().mapToInt(fold -> fold.trials().size()).max().orElse(1);
    PlotAxis x = PlotAxis.covering("Trials spent", DoubleStream.of(0, trials)).wholeTicks();
    PlotAxis y =
        PlotAxis.covering(
            "Best validation " + FigureText.heading(metric),
            folds.stream().flatMapToDouble(fold -> DoubleStream.of(bestSoFar(fold, metric))));
    return tuned.stream().map(method -> panel(theme, method, metric, Plot.panel(x, y))).toList();
  }

  /** After each trial; NaN until one has a score. */
  static double[] bestSoFar(TuningFold fold, Metric metric) {
    double[] bests = new double[fold.trials().size()];
    double best = Double.NaN;
    for (int i = 0; i < bests.length; i++) {
      Double score = fold.trials().get(i).score();
      if (score != null && (Double.isNaN(best) || metric.better(score, best))) {
        best = score;
      }
      bests[i] = best;
    }
    return bests;
  }

  private static Element panel(Theme theme, Standing method, Metric metric, Plot plot) {
    String colour = theme.colour(method.name());
    List<TuningFold> folds = method.result().tuning();
    for (TuningFold fold : folds.stream().limit(TrainingPlots.MOST_LINES).toList()) {
      double[] bests = bestSoFar(fold, metric);
      int corners = Math.max(0, 2 * bests.length - 1);
      double[] xs = new double[corners];
      double[] ys = new double[corners];
      for (int i = 0; i < corners; i++) {
        int spent = (i + 1) / 2 + 1;
        xs[i] = spent;
        ys[i] = bests[i / 2];
      }
      plot.line(xs, ys, colour, 1.5).with("stroke-opacity", "0.7");
      TuningTrial chosen = fold.chosen();
      if (chosen != null && chosen.score() != null) {
        plot.dot(chosen.trial(), chosen.score(), colour, false);
      }
    }
    List<TuningTrial> trials = folds.stream().flatMap(fold -> fold.trials().stream()).toList();
    long lost = trials.stream().filter(trial -> trial.score() == null).count();
    return plot.svg(
        method.label(),
        FigureText.count(trials.size(), "trial")
            + " in "
            + FigureText.count(folds.size(), "fold")
            + (lost == 0 ? "" : "; " + lost + " without a score"),
        theme.caution());
  }
}
