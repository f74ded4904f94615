package org.pulsebench.internal.tracking;

import java.util.Optional;
import org.pulsebench.internal.video.Frame;

/** A network that places landmarks on a face or a hand, and what it needs to be shown. */
public interface LandmarkModel extends AutoCloseable {
  /**
   * What the model found.
   *
   * @param showsSkin whether the skin to be measured is in view, which a fist's palm is not
   */
  record Fit(Landmarks points, boolean showsSkin) {}

  /**
   * The landmarks within a view, or nothing if it shows no target.
   *
   * @param sure whether to ask for the confidence that a new target needs
   */
  Optional<Fit> fit(Frame frame, Square view, boolean sure);

  /** Where the model should look next for a target with these landmarks. */
  Square view(Landmarks points);

  /** The square around the part that moves as one piece. */
  Square body(Landmarks points);

  @Override
  void close();
}
