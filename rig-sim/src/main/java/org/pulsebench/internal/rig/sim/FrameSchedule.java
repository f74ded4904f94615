package org.pulsebench.internal.rig.sim;

import java.util.SplittableRandom;

/** When a simulated camera takes, stamps and delivers its frames. It is the same on every run. */
public final class FrameSchedule {
  private static final double LEAST_LATENCY_SECONDS = 0.0005;

  private final Flaws settings;
  private final SplittableRandom random = new SplittableRandom(1);
  private long index;
  private double dueSeconds;
  private double dropsOwed;
  private double dropAt = random.nextDouble();

  /**
   * What is wrong with the camera.
   *
   * @param clockError 0.002 for a camera whose frames and stamps run 0.2 % fast
   * @param jitterSeconds the most that an exposure is off its beat, and the mean delay of delivery
   * @param delaySeconds from the exposure to the stamp
   * @param unplugSeconds when the frames end
   */
  public record Flaws(
      double fps,
      double clockError,
      double jitterSeconds,
      double dropShare,
      double delaySeconds,
      double unplugSeconds) {}

  /**
   * One frame. Its times are true seconds since the camera was opened, but for the stamp.
   *
   * @param index counts the dropped frames too
   */
  public record Exposure(long index, double takenSeconds, double stampSeconds, double dueSeconds) {}

  public FrameSchedule(Flaws settings) {
    this.settings = settings;
  }

  /** The next frame that is not dropped. */
  public Exposure next() {
    do {
      index++;
    } while (dropped());
    double speed = 1 + settings.clockError;
    double taken = index / settings.fps / speed + settings.jitterSeconds * random.nextDouble(-1, 1);
    double stamped = taken + settings.delaySeconds;
    double latency = LEAST_LATENCY_SECONDS + settings.jitterSeconds * random.nextExponential();
    dueSeconds = Math.max(dueSeconds, stamped + latency);
    return new Exposure(index, taken, stamped * speed, dueSeconds);
  }

  /** At random moments, but never more than one frame from the share asked for. */
  private boolean dropped() {
    dropsOwed += settings.dropShare;
    if (dropsOwed <= dropAt) {
      return false;
    }
    dropsOwed--;
    dropAt = random.nextDouble();
    return true;
  }
}
