package org.pulsebench.internal.plots;

import java.util.List;
import org.pulsebench.internal.ranking.ControlMarks;
import org.pulsebench.internal.ranking.Standing;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Results;

/** What the figures of one run share: the methods' order and colours, and the run's caution. */
public record Theme(
    List<Standing> standings, List<String> specOrder, String caution, Results results) {
  /**
   * Okabe and Ito's colour-blind-safe set, less its pale yellow. A label always names the method
   * too.
   */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  public static Theme of(StoredRun run) {
    return new Theme(
        Standing.of(run.results()),
        List.copyOf(run.results().methods().keySet()),
        run.caution(),
        run.results());
  }

  /** By the spec's order, so that a method keeps its colour when the ranking changes. */
  public String colour(String method) {
    return COLOURS.get(Math.floorMod(specOrder.indexOf(method), COLOURS.size()));
  }

  /** A method's label, marked if the method does not beat its controls on this metric. */
  String title(Standing method, Metric metric) {
    return method.label() + (method.losesToControl(metric) ? " " + ControlMarks.MARK : "");
  }

  /** The methods that have any window, best first. */
  List<Standing> scored() {
    return standings.stream().filter(standing -> standing.result().windows() > 0).toList();
  }
}
