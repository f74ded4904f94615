package org.pulsebench.internal.rig.capture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.pulsebench.internal.signal.Samples;

/** Puts a camera's stamps on the host's clock as they come, and tells drops from their spacing. */
final class FrameClock {
  /** A stamp this close before its arrival is from the host's own clock, as a V4L2 driver's is. */
  private static final double HOST_STAMP_SECONDS = 5;

  private static final int PERIOD_INTERVALS = 101;
  private static final double MIN_STEP_SECONDS = 1e-4;

  private record Conversion(double stamp, double hostSeconds) {}

  private final ClockFit fit;
  private final Deque<Double> intervals = new ArrayDeque<>();
  private final List<Conversion> spotChecks = new ArrayList<>();
  private boolean sharesHostClock;
  private double stampShift;
  private double lastStamp = Double.NaN;
  private double lastHostSeconds = Double.NEGATIVE_INFINITY;
  private boolean counting;
  private long missed;

  FrameClock(double openedHostSeconds) {
    fit = new ClockFit(openedHostSeconds);
  }

  /** When the frame was stamped, by the host's clock. Once counting, the results strictly rise. */
  synchronized double hostSeconds(double rawStamp, double arrivalSeconds) {
    double stamp = advance(Double.isNaN(rawStamp) ? arrivalSeconds : rawStamp);
    if (intervals.isEmpty()) {
      sharesHostClock = Math.abs(arrivalSeconds - rawStamp) < HOST_STAMP_SECONDS;
    }
    fit.observe(stamp, arrivalSeconds);
    double seconds = sharesHostClock ? stamp - stampShift : fit.lineNear(stamp).convert(stamp);
    lastHostSeconds = counting ? Math.max(seconds, lastHostSeconds + MIN_STEP_SECONDS) : seconds;
    if (counting && stamp >= spotChecks.get(spotChecks.size() - 1).stamp + 1) {
      spotChecks.add(new Conversion(stamp, lastHostSeconds));
    }
    return lastHostSeconds;
  }

  /** The frame given last is the first that is recorded. */
  synchronized void startCounting() {
    counting = true;
    spotChecks.add(new Conversion(lastStamp, lastHostSeconds));
  }

  synchronized long missedFrames() {
    return missed;
  }

  synchronized double fps() {
    return 1 / periodSeconds();
  }

  synchronized boolean outrunsHost() {
    return fit.outrunsHost();
  }

  synchronized double clockError() {
    return sharesHostClock ? 0 : fit.clockError();
  }

  /** Frames are timed as they come, so this includes what later arrivals would have corrected. */
  synchronized double uncertaintySeconds() {
    if (sharesHostClock) {
      return 0;
    }
    return fit.scatterSeconds()
        + spotChecks.stream()
            .mapToDouble(
                given ->
                    Math.abs(fit.lineNear(given.stamp).convert(given.stamp) - given.hostSeconds))
            .max()
            .orElse(0);
  }

  private double advance(double rawStamp) {
    if (rawStamp + stampShift <= lastStamp) {
      stampShift = lastStamp + periodSeconds() - rawStamp;
      fit.breakRun();
    }
    double stamp = rawStamp + stampShift;
    if (!Double.isNaN(lastStamp)) {
      if (counting) {
        // A frame that follows too soon shows that the one before was late, and none was missed.
        missed = Math.max(0, missed + Math.round((stamp - lastStamp) / periodSeconds()) - 1);
      }
      intervals.add(stamp - lastStamp);
      if (intervals.size() > PERIOD_INTERVALS) {
        intervals.remove();
      }
    }
    lastStamp = stamp;
    return stamp;
  }

  /** The mean of the intervals that hold no drop. A webcam in dim light is slower than it says. */
  private double periodSeconds() {
    if (intervals.isEmpty()) {
      return 1;
    }
    double median = Samples.median(intervals.stream().mapToDouble(Double::doubleValue).toArray());
    return intervals.stream()
        .mapToDouble(Double::doubleValue)
        .filter(interval -> interval < 1.5 * median)
        .average()
        .orElse(median);
  }
}
