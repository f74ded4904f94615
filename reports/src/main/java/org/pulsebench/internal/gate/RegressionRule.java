package org.pulsebench.internal.gate;

import java.util.List;
import java.util.Map;
import org.pulsebench.internal.summary.Metric;

/** Decides whether an accuracy figure that is past its tolerance may still pass. */
interface RegressionRule {
  /** One accuracy figure of one method. */
  record CheckedFigure(String method, Metric metric) {}

  /** A verdict with its reason, which may be empty. */
  record Ruling(boolean passes, String note) {}

  /**
   * What each figure's verdict is if it is past its tolerance. They are judged together, because
   * each further test is a further chance of a false alarm.
   *
   * @param figures each is defined in both runs
   */
  Map<CheckedFigure, Ruling> judge(RunPair runs, List<CheckedFigure> figures);
}
