package org.pulsebench.internal.tracking;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.video.Frame;

/** Follows one face or hand through the frames of one recording. Not thread-safe. */
public final class LandmarkTracker implements AutoCloseable {
  private final AnchorDetector detector;
  private final LandmarkModel model;
  private final TargetSearch search;
  private @Nullable SteadyTrack track;
  private @Nullable Square lastPlace;

  /** It closes both models with itself. */
  public LandmarkTracker(AnchorDetector detector, LandmarkModel model) {
    this.detector = detector;
    this.model = model;
    search = new TargetSearch(detector, model);
  }

  /** The target in the next frame, or nothing while it is away or hides its skin. */
  public Optional<Landmarks> next(Frame frame) {
    if (track == null || !track.follow(frame)) {
      track =
          search.find(frame, lastPlace).map(fit -> new SteadyTrack(model, frame, fit)).orElse(null);
    }
    if (track == null) {
      return Optional.empty();
    }
    lastPlace = track.place();
    search.survey(frame, lastPlace);
    return track.showsSkin() ? Optional.of(track.landmarks()) : Optional.empty();
  }

  /** Whether any other target has been seen beside the followed one. */
  public boolean sawOthers() {
    return search.sawBystanders();
  }

  /** Whether a search came upon a target that hid its skin. */
  public boolean sawHiddenSkin() {
    return search.sawHiddenSkin();
  }

  @Override
  public void close() {
    detector.close();
    model.close();
  }
}
