package org.pulsebench.internal.tracking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.tracking.LandmarkModel.Fit;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.Thumbnail;

/**
 * Decides which face or hand to follow: at first the largest that shows its skin, and after a loss
 * the one nearest to where it was. Those seen beside the followed one are never taken for it.
 */
final class TargetSearch {
  /** Zoom 0 is the likeliest to succeed, and larger targets show at lower zooms. */
  private static final int[] SCAN_ZOOMS = {0, -1, 1, 2};

  private static final int[] GLANCE_ZOOMS = {0};
  private static final double GLANCE_SECONDS = 0.19;
  private static final double SCAN_SECONDS = 0.99;
  private static final double MIN_SURVEY_SECONDS = 1.99;
  private static final double SURVEY_SECONDS_A_TILE = 0.39;
  private static final int BLANK_CELLS = 64;
  private static final float BLANK_CONTRAST = 4;

  /** A much smaller one may be someone further back, whom the surveys could not see. */
  private static final double MIN_RETURN_SHARE = 0.6;

  private final AnchorDetector detector;
  private final LandmarkModel model;
  private List<Square> bystanders = new ArrayList<>();
  private boolean sawBystanders;
  private boolean sawHiddenSkin;
  private double nextGlanceSeconds = Double.NEGATIVE_INFINITY;
  private double nextScanSeconds = Double.NEGATIVE_INFINITY;
  private double nextSurveySeconds = Double.NEGATIVE_INFINITY;

  private record Target(Fit fit, Square view) {}

  TargetSearch(AnchorDetector detector, LandmarkModel model) {
    this.detector = detector;
    this.model = model;
  }

  /** Looks for the target, given where it was last; costly looks are spaced out in time. */
  Optional<Fit> find(Frame frame, @Nullable Square last) {
    double now = frame.timeSeconds();
    if (now < nextGlanceSeconds || Thumbnail.of(frame, BLANK_CELLS).contrast() < BLANK_CONTRAST) {
      return Optional.empty();
    }
    boolean scan = now >= nextScanSeconds;
    Optional<Target> chosen = Optional.empty();
    for (int zoom : scan ? SCAN_ZOOMS : GLANCE_ZOOMS) {
      chosen = chosen.or(() -> look(frame, zoom, last));
    }
    nextGlanceSeconds = chosen.isPresent() ? now : now + GLANCE_SECONDS;
    nextScanSeconds = scan && chosen.isEmpty() ? now + SCAN_SECONDS : nextScanSeconds;
    return chosen.map(Target::fit);
  }

  /** Now and then, while the target is followed, learns where the others are. */
  void survey(Frame frame, Square followed) {
    if (frame.timeSeconds() >= nextSurveySeconds) {
      List<Square> tiles = detector.tiles(frame, detector.zoomFor(frame, followed));
      List<Square> places = new ArrayList<>(bystanders);
      places.addAll(detector.detect(frame, tiles));
      places.removeIf(followed::samePlaceAs);
      noteBystanders(confirmed(frame, places), followed);
      nextSurveySeconds =
          frame.timeSeconds() + Math.max(MIN_SURVEY_SECONDS, SURVEY_SECONDS_A_TILE * tiles.size());
    }
  }

  boolean sawBystanders() {
    return sawBystanders;
  }

  boolean sawHiddenSkin() {
    return sawHiddenSkin;
  }

  private Optional<Target> look(Frame frame, int zoom, @Nullable Square last) {
    List<Square> places = new ArrayList<>(bystanders);
    if (last != null) {
      places.add(last);
    }
    places.addAll(detector.detect(frame, detector.tiles(frame, zoom)));
    List<Target> targets = confirmed(frame, places);
    sawHiddenSkin |= targets.stream().anyMatch(target -> !target.fit.showsSkin());
    List<Target> candidates = withoutBystanders(targets);
    candidates.removeIf(target -> !mayBeFollowed(target, last));
    Optional<Target> chosen = choose(candidates, last);
    if (chosen.isPresent()) {
      noteBystanders(targets, chosen.get().view);
    }
    return chosen;
  }

  /** A hand that closes where it stands is still followed, so that its palm is seen at once. */
  private static boolean mayBeFollowed(Target target, @Nullable Square last) {
    if (last == null) {
      return target.fit.showsSkin();
    }
    return target.view.side() >= MIN_RETURN_SHARE * last.side()
        && (target.fit.showsSkin() || target.view.samePlaceAs(last));
  }

  /** The targets that the model confirms at these places, fitting twice since a place is rough. */
  private List<Target> confirmed(Frame frame, List<Square> places) {
    List<Target> targets = new ArrayList<>();
    for (Square place : places) {
      if (isNew(place, targets)) {
        model
            .fit(frame, place, false)
            .flatMap(rough -> model.fit(frame, model.view(rough.points()), true))
            .map(fit -> new Target(fit, model.view(fit.points())))
            .filter(target -> isNew(target.view, targets))
            .ifPresent(targets::add);
      }
    }
    return targets;
  }

  /** Each bystander claims the nearest target within a view's width, and moves with it. */
  private List<Target> withoutBystanders(List<Target> targets) {
    List<Target> free = new ArrayList<>(targets);
    bystanders.replaceAll(
        was -> {
          Optional<Target> now =
              choose(free, was).filter(target -> target.view.distanceTo(was) < was.side());
          now.ifPresent(free::remove);
          return now.map(Target::view).orElse(was);
        });
    return free;
  }

  private void noteBystanders(List<Target> targets, Square followed) {
    bystanders = new ArrayList<>(targets.stream().map(Target::view).toList());
    bystanders.removeIf(followed::samePlaceAs);
    sawBystanders |= !bystanders.isEmpty();
  }

  private static Optional<Target> choose(List<Target> targets, @Nullable Square near) {
    return targets.stream()
        .min(
            Comparator.comparingDouble(
                target -> near == null ? -target.view.side() : target.view.distanceTo(near)));
  }

  private static boolean isNew(Square place, List<Target> targets) {
    return targets.stream().map(Target::view).noneMatch(place::samePlaceAs);
  }
}
