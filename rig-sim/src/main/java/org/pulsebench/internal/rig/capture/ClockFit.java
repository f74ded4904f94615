package org.pulsebench.internal.rig.capture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Fits a device's clock to the host's from the times at which its stamps arrive.
 *
 * <p>A stamp can arrive late but never early, so the fit is the line that passes just under all
 * arrivals: an edge of their lower convex hull. Unlike least squares, it ignores a busy host for as
 * long as some stamps get through in time. Each line spans a minute, so the fit follows a resonator
 * that drifts as it warms.
 */
final class ClockFit {
  private static final double WINDOW_SECONDS = 60;

  /** Only the promptest arrival of each such time is kept. */
  private static final double BIN_SECONDS = 0.1;

  /** No working clock is this far off. A steeper edge is a backlog building up or draining. */
  private static final double MAX_DRIFT = 0.03;

  private static final double SCATTER_STRETCH_SECONDS = 5;
  private static final double MAX_BACKLOG_SECONDS = 5;

  private record Arrival(double seconds, double lag) {}

  /** A run lasts until the device's clock starts again. */
  private final List<List<Arrival>> runs = new ArrayList<>();

  private final double openedHostSeconds;
  private boolean broken = true;

  /** The device sent nothing before the host's clock showed this. */
  ClockFit(double openedHostSeconds) {
    this.openedHostSeconds = openedHostSeconds;
  }

  /** Stamps must never fall, even across a break. */
  void observe(double deviceSeconds, double hostSeconds) {
    Arrival arrival = new Arrival(deviceSeconds, hostSeconds - deviceSeconds);
    if (broken) {
      broken = false;
      runs.add(new ArrayList<>(List.of(arrival)));
      return;
    }
    List<Arrival> run = last(runs);
    if (bin(arrival) > bin(last(run))) {
      run.add(arrival);
    } else if (arrival.lag < last(run).lag) {
      run.set(run.size() - 1, arrival);
    }
  }

  /** Later stamps keep no step with the earlier ones. */
  void breakRun() {
    broken = true;
  }

  /** Whether the stamps come faster than time passes, as from a file or a fast simulation. */
  boolean outrunsHost() {
    Arrival latest = last(last(runs));
    double hostElapsed = latest.seconds + latest.lag - openedHostSeconds;
    return latest.seconds - runs.get(0).get(0).seconds
        > (1 + MAX_DRIFT) * hostElapsed + MAX_BACKLOG_SECONDS;
  }

  /** From the device's clock to the host's, around this time. Needs one observation. */
  ClockLine lineNear(double deviceSeconds) {
    int run = runs.size() - 1;
    while (run > 0
        && 2 * deviceSeconds < last(runs.get(run - 1)).seconds + runs.get(run).get(0).seconds) {
      run--;
    }
    return line(runs.get(run), deviceSeconds);
  }

  /** 0.005 for a device whose clock ran 0.5 % fast. */
  double clockError() {
    List<Arrival> run = Collections.max(runs, Comparator.comparingInt(List::size));
    double from = run.get(0).seconds;
    double to = last(run).seconds;
    double hostSpan = line(run, to).convert(to) - line(run, from).convert(from);
    return hostSpan > 0 ? (to - from) / hostSpan - 1 : 0;
  }

  /** How far the promptest arrival stays from the fit, in the stretch where that is worst. */
  double scatterSeconds() {
    double worst = 0;
    for (List<Arrival> run : runs) {
      int stretches = Math.max(1, (int) (run.size() * BIN_SECONDS / SCATTER_STRETCH_SECONDS));
      for (long i = 0; i < stretches; i++) {
        List<Arrival> stretch =
            run.subList(
                (int) (i * run.size() / stretches), (int) ((i + 1) * run.size() / stretches));
        ClockLine line = line(run, stretch.get(stretch.size() / 2).seconds);
        double nearest =
            stretch.stream().mapToDouble(at -> at.lag - line.lagAt(at.seconds)).min().orElse(0);
        worst = Math.max(worst, Math.abs(nearest));
      }
    }
    return worst;
  }

  private static ClockLine line(List<Arrival> run, double seconds) {
    double from =
        clamp(seconds - WINDOW_SECONDS / 2, run.get(0).seconds, last(run).seconds - WINDOW_SECONDS);
    List<Arrival> hull =
        lowerHull(run.subList(indexFrom(run, from), indexFrom(run, from + WINDOW_SECONDS + 1)));
    List<ClockLine> edges = new ArrayList<>();
    double end = from;
    for (int i = 1; i < hull.size(); i++) {
      Arrival start = hull.get(i - 1);
      double drift = drift(start, hull.get(i));
      if (Math.abs(drift) <= MAX_DRIFT) {
        edges.add(new ClockLine(start.seconds, start.lag, drift));
        end = hull.get(i).seconds;
      }
    }
    if (edges.isEmpty()) {
      List<Arrival> known = hull.isEmpty() ? run : hull;
      return new ClockLine(from, known.stream().mapToDouble(Arrival::lag).min().orElse(0), 0);
    }
    // The edges near the hull's ends rest on few arrivals.
    double third = (end - edges.get(0).atSeconds()) / 3;
    double pivot = clamp(seconds, end - 2 * third, end - third);
    edges.removeIf(edge -> edge.atSeconds() > pivot);
    return last(edges);
  }

  private static List<Arrival> lowerHull(List<Arrival> arrivals) {
    List<Arrival> hull = new ArrayList<>();
    for (Arrival next : arrivals) {
      while (hull.size() > 1
          && drift(hull.get(hull.size() - 2), last(hull)) >= drift(last(hull), next)) {
        hull.remove(hull.size() - 1);
      }
      hull.add(next);
    }
    return hull;
  }

  private static int indexFrom(List<Arrival> run, double seconds) {
    int found =
        Collections.binarySearch(
            run, new Arrival(seconds, 0), Comparator.comparingDouble(Arrival::seconds));
    return found >= 0 ? found : -found - 1;
  }

  private static double drift(Arrival from, Arrival to) {
    return (to.lag - from.lag) / (to.seconds - from.seconds);
  }

  private static long bin(Arrival arrival) {
    return (long) Math.floor(arrival.seconds / BIN_SECONDS);
  }

  /** The lower limit wins. */
  private static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}
