package org.pulsebench.internal.face;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.video.Frame;

/** Follows one person's face through the frames of one recording. Not thread-safe. */
public final class FaceTracker implements AutoCloseable {
  private final FaceDetector detector;
  private final FaceMesh mesh;
  private final FaceSearch search;
  private @Nullable Track track;
  private @Nullable Crop lastPlace;

  /** Downloads the models if they are not installed. */
  public FaceTracker(FaceModels models) {
    FaceModels.Weights weights = models.weights();
    detector = new FaceDetector(weights.detector());
    mesh = new FaceMesh(weights.mesh());
    search = new FaceSearch(detector, mesh);
  }

  /** The face in the next frame, or nothing while it is away. */
  public Optional<Landmarks> next(Frame frame) {
    if (track == null || !track.follow(frame)) {
      track = search.find(frame, lastPlace).map(face -> new Track(mesh, frame, face)).orElse(null);
    }
    if (track == null) {
      return Optional.empty();
    }
    lastPlace = track.place();
    search.survey(frame, lastPlace);
    return Optional.of(track.landmarks());
  }

  /** Whether any other face has been seen beside the followed one. */
  public boolean sawOtherFaces() {
    return search.sawBystanders();
  }

  @Override
  public void close() {
    detector.close();
    mesh.close();
  }
}
