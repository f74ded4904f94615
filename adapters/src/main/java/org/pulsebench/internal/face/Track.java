package org.pulsebench.internal.face;

import java.util.Optional;
import org.pulsebench.internal.video.Frame;

/**
 * One unbroken stretch of following a face.
 *
 * <p>Face Mesh is costly, and its points jitter by a fraction of a pixel, which shakes the regions
 * at the very frequencies of the pulse. So the landmarks move with an aligned {@link Patch}, which
 * is cheap, steady and has no lag, and are only drawn slowly towards the mesh, which does not
 * drift.
 */
final class Track {
  /** Just under 0.5 s, so that rounding cannot decide between two frames at common rates. */
  private static final double MESH_SECONDS = 0.49;

  /** Below this the face has changed or is covered, and the mesh is asked at once. */
  private static final double GOOD_MATCH = 0.95;

  /** Above this the mesh has nothing to add, and its jitter would give a photograph a signal. */
  private static final double SAME_LOOK = 0.998;

  /** A corner at 0.16 Hz, well below the slowest pulse. */
  private static final double PULL_SECONDS = 1;

  /** The pull tightens once the landmarks are off by this share of the face, as in a fast turn. */
  private static final double SLACK_SHARE = 0.03;

  private final FaceMesh mesh;
  private Landmarks measured;
  private Landmarks steady;
  private Crop place;
  private Patch patch;
  private double meshSeconds;
  private double lastSeconds;

  Track(FaceMesh mesh, Frame frame, Landmarks found) {
    this.mesh = mesh;
    steady = found;
    lastSeconds = frame.timeSeconds();
    anchor(frame, found);
  }

  Landmarks landmarks() {
    return steady;
  }

  /** Where the mesh last saw the face. */
  Crop place() {
    return place;
  }

  /** Moves on to the next frame; false if the face is not there. */
  boolean follow(Frame frame) {
    Optional<Affine> motion = patch.follow(frame);
    if (motion.isEmpty()) {
      return false;
    }
    measured = measured.moved(motion.get());
    steady = steady.moved(motion.get());
    if (needsMesh(frame)) {
      Optional<Landmarks> fitted = mesh.fit(frame, measured.crop());
      if (fitted.isEmpty()) {
        return false;
      }
      anchor(frame, fitted.get());
    }
    pull(frame.timeSeconds() - lastSeconds);
    lastSeconds = frame.timeSeconds();
    return true;
  }

  private boolean needsMesh(Frame frame) {
    boolean due = frame.timeSeconds() - meshSeconds >= MESH_SECONDS;
    return patch.match() < (due ? SAME_LOOK : GOOD_MATCH);
  }

  private void anchor(Frame frame, Landmarks fitted) {
    measured = fitted;
    place = fitted.crop();
    patch = new Patch(frame, place);
    meshSeconds = frame.timeSeconds();
  }

  private void pull(double seconds) {
    double slack = steady.distanceTo(measured) / (SLACK_SHARE * place.side() / Crop.FACE_MARGIN);
    double rate = (1 + slack * slack) / PULL_SECONDS;
    steady = steady.towards(measured, -Math.expm1(-rate * seconds));
  }
}
