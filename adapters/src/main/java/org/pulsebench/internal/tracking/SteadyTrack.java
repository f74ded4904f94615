package org.pulsebench.internal.tracking;

import java.util.Optional;
import org.pulsebench.internal.tracking.LandmarkModel.Fit;
import org.pulsebench.internal.video.Frame;

/**
 * One unbroken stretch of following a face or hand.
 *
 * <p>The landmark model is costly, and its points jitter by a fraction of a pixel, which shakes the
 * regions at the very frequencies of the pulse. So the landmarks move with an aligned {@link
 * Patch}, which is cheap, steady and has no lag, and are only drawn slowly towards the model, which
 * does not drift.
 */
final class SteadyTrack {
  /** Just under 0.5 s, so that rounding cannot decide between two frames at common rates. */
  private static final double FIT_SECONDS = 0.49;

  /** Below this the target has changed or is covered, and the model is asked at once. */
  private static final double GOOD_MATCH = 0.95;

  /** Above this the model has nothing to add, and its jitter would give a photograph a signal. */
  private static final double SAME_LOOK = 0.998;

  /** A corner at 0.16 Hz, well below the slowest pulse. */
  private static final double PULL_SECONDS = 1;

  /** The pull tightens once the landmarks are off by this share of the body, as in a fast turn. */
  private static final double SLACK_SHARE = 0.03;

  private final LandmarkModel model;
  private Landmarks measured;
  private Landmarks steady;
  private Square place;
  private Square body;
  private boolean showsSkin;
  private Patch patch;
  private double fitSeconds;
  private double lastSeconds;

  SteadyTrack(LandmarkModel model, Frame frame, Fit found) {
    this.model = model;
    steady = found.points();
    lastSeconds = frame.timeSeconds();
    anchor(frame, found);
  }

  Landmarks landmarks() {
    return steady;
  }

  boolean showsSkin() {
    return showsSkin;
  }

  /** Where the model last saw the target. */
  Square place() {
    return place;
  }

  /** Moves on to the next frame; false if the target is not there. */
  boolean follow(Frame frame) {
    Optional<Affine> motion = patch.follow(frame);
    if (motion.isEmpty()) {
      return false;
    }
    measured = measured.moved(motion.get());
    steady = steady.moved(motion.get());
    if (needsFit(frame)) {
      Optional<Fit> fitted = model.fit(frame, model.view(measured), false);
      if (fitted.isEmpty()) {
        return false;
      }
      anchor(frame, fitted.get());
    }
    pull(frame.timeSeconds() - lastSeconds);
    lastSeconds = frame.timeSeconds();
    return true;
  }

  private boolean needsFit(Frame frame) {
    boolean due = frame.timeSeconds() - fitSeconds >= FIT_SECONDS;
    return patch.match() < (due ? SAME_LOOK : GOOD_MATCH);
  }

  private void anchor(Frame frame, Fit fitted) {
    measured = fitted.points();
    showsSkin = fitted.showsSkin();
    place = model.view(measured);
    body = model.body(measured);
    patch = new Patch(frame, body);
    fitSeconds = frame.timeSeconds();
  }

  private void pull(double seconds) {
    double slack = steady.distanceTo(measured) / (SLACK_SHARE * body.side());
    double rate = (1 + slack * slack) / PULL_SECONDS;
    steady = steady.towards(measured, -Math.expm1(-rate * seconds));
  }
}
