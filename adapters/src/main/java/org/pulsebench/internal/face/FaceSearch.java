package org.pulsebench.internal.face;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.Thumbnail;

/**
 * Decides whose face to follow: at first the largest, and after a loss the one nearest to where it
 * was. Faces seen beside the followed one belong to other people and are never taken for it.
 */
final class FaceSearch {
  private static final int ALL_ZOOMS = 2;
  private static final double GLANCE_SECONDS = 0.19;
  private static final double SCAN_SECONDS = 0.99;
  private static final double SURVEY_SECONDS = 2.99;
  private static final int BLANK_CELLS = 64;
  private static final float BLANK_CONTRAST = 4;

  /** One view of the whole frame shows a face's crop that is at least this share of it. */
  private static final double EASILY_SEEN_SHARE = 0.2;

  private final FaceDetector detector;
  private final FaceMesh mesh;
  private List<Crop> bystanders = new ArrayList<>();
  private boolean sawBystanders;
  private double nextGlanceSeconds = Double.NEGATIVE_INFINITY;
  private double nextScanSeconds = Double.NEGATIVE_INFINITY;
  private double nextSurveySeconds;

  FaceSearch(FaceDetector detector, FaceMesh mesh) {
    this.detector = detector;
    this.mesh = mesh;
  }

  /** Looks for the face, given where it was last; costly looks are spaced out in time. */
  Optional<Landmarks> find(Frame frame, @Nullable Crop last) {
    double now = frame.timeSeconds();
    if (now < nextGlanceSeconds || Thumbnail.of(frame, BLANK_CELLS).contrast() < BLANK_CONTRAST) {
      return Optional.empty();
    }
    boolean scan = now >= nextScanSeconds;
    List<Landmarks> faces = faces(frame, scan ? ALL_ZOOMS : 0, last);
    Optional<Landmarks> chosen = choose(withoutBystanders(faces), last);
    if (chosen.isPresent()) {
      noteBystanders(faces, chosen.get().crop(), now);
    }
    nextGlanceSeconds = chosen.isPresent() ? now : now + GLANCE_SECONDS;
    nextScanSeconds = scan ? now + SCAN_SECONDS : nextScanSeconds;
    return chosen;
  }

  /** Now and then, while the face is followed, learns where other people are. */
  void survey(Frame frame, Crop followed) {
    if (frame.timeSeconds() >= nextSurveySeconds) {
      double share = followed.side() / Math.max(frame.width(), frame.height());
      List<Landmarks> faces = faces(frame, share < EASILY_SEEN_SHARE ? ALL_ZOOMS : 1, null);
      noteBystanders(faces, followed, frame.timeSeconds());
    }
  }

  boolean sawBystanders() {
    return sawBystanders;
  }

  /** Faces that the mesh confirms, at known places or where the detector points. */
  private List<Landmarks> faces(Frame frame, int zooms, @Nullable Crop last) {
    List<Crop> places = new ArrayList<>(bystanders);
    if (last != null) {
      places.add(last);
    }
    places.addAll(detector.detect(frame, FaceDetector.views(frame.width(), frame.height(), zooms)));
    List<Landmarks> faces = new ArrayList<>();
    for (Crop place : places) {
      if (isNew(place, faces)) {
        mesh.settle(frame, place).filter(face -> isNew(face.crop(), faces)).ifPresent(faces::add);
      }
    }
    return faces;
  }

  /** Each bystander claims the nearest face within a crop's width, and moves with it. */
  private List<Landmarks> withoutBystanders(List<Landmarks> faces) {
    List<Landmarks> free = new ArrayList<>(faces);
    bystanders.replaceAll(
        was -> {
          Optional<Landmarks> now =
              choose(free, was).filter(face -> face.crop().distanceTo(was) < was.side());
          now.ifPresent(free::remove);
          return now.map(Landmarks::crop).orElse(was);
        });
    return free;
  }

  private void noteBystanders(List<Landmarks> faces, Crop followed, double seconds) {
    bystanders = new ArrayList<>(faces.stream().map(Landmarks::crop).toList());
    bystanders.removeIf(followed::samePlaceAs);
    sawBystanders |= !bystanders.isEmpty();
    nextSurveySeconds = seconds + SURVEY_SECONDS;
  }

  private static Optional<Landmarks> choose(List<Landmarks> faces, @Nullable Crop near) {
    return faces.stream()
        .min(
            Comparator.comparingDouble(
                face -> near == null ? -face.crop().side() : face.crop().distanceTo(near)));
  }

  private static boolean isNew(Crop place, List<Landmarks> faces) {
    return faces.stream().map(Landmarks::crop).noneMatch(place::samePlaceAs);
  }
}
