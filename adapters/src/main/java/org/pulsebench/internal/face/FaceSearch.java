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
  /** Zoom 0 is the likeliest to succeed, and larger faces show at lower zooms. */
  private static final int[] SCAN_ZOOMS = {0, -1, 1, 2};

  private static final int[] GLANCE_ZOOMS = {0};
  private static final double GLANCE_SECONDS = 0.19;
  private static final double SCAN_SECONDS = 0.99;
  private static final double MIN_SURVEY_SECONDS = 1.99;
  private static final double SURVEY_SECONDS_A_VIEW = 0.39;
  private static final int BLANK_CELLS = 64;
  private static final float BLANK_CONTRAST = 4;

  /** A much smaller face may be someone further back, whom the surveys could not see. */
  private static final double MIN_RETURN_SHARE = 0.6;

  private final FaceDetector detector;
  private final FaceMesh mesh;
  private List<Crop> bystanders = new ArrayList<>();
  private boolean sawBystanders;
  private double nextGlanceSeconds = Double.NEGATIVE_INFINITY;
  private double nextScanSeconds = Double.NEGATIVE_INFINITY;
  private double nextSurveySeconds = Double.NEGATIVE_INFINITY;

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
    Optional<Landmarks> chosen = Optional.empty();
    for (int zoom : scan ? SCAN_ZOOMS : GLANCE_ZOOMS) {
      chosen = chosen.or(() -> look(frame, zoom, last));
    }
    nextGlanceSeconds = chosen.isPresent() ? now : now + GLANCE_SECONDS;
    nextScanSeconds = scan && chosen.isEmpty() ? now + SCAN_SECONDS : nextScanSeconds;
    return chosen;
  }

  /** Now and then, while the face is followed, learns where other people are. */
  void survey(Frame frame, Crop followed) {
    if (frame.timeSeconds() >= nextSurveySeconds) {
      List<Crop> views = FaceDetector.views(frame, FaceDetector.zoomFor(frame, followed));
      noteBystanders(faces(frame, views, null), followed);
      nextSurveySeconds =
          frame.timeSeconds() + Math.max(MIN_SURVEY_SECONDS, SURVEY_SECONDS_A_VIEW * views.size());
    }
  }

  boolean sawBystanders() {
    return sawBystanders;
  }

  private Optional<Landmarks> look(Frame frame, int zoom, @Nullable Crop last) {
    List<Landmarks> faces = faces(frame, FaceDetector.views(frame, zoom), last);
    List<Landmarks> candidates = withoutBystanders(faces);
    candidates.removeIf(
        face -> last != null && face.crop().side() < MIN_RETURN_SHARE * last.side());
    Optional<Landmarks> chosen = choose(candidates, last);
    if (chosen.isPresent()) {
      noteBystanders(faces, chosen.get().crop());
    }
    return chosen;
  }

  /** Faces that the mesh confirms, at known places or where the detector points. */
  private List<Landmarks> faces(Frame frame, List<Crop> views, @Nullable Crop last) {
    List<Crop> places = new ArrayList<>(bystanders);
    if (last != null) {
      places.add(last);
    }
    places.addAll(detector.detect(frame, views));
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

  private void noteBystanders(List<Landmarks> faces, Crop followed) {
    bystanders = new ArrayList<>(faces.stream().map(Landmarks::crop).toList());
    bystanders.removeIf(followed::samePlaceAs);
    sawBystanders |= !bystanders.isEmpty();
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
