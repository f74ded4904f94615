package org.pulsebench.internal.regions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.Thumbnail;

/** A disc on a palm that is lit in the dark, and a grid in the square inside it. */
final class LitPalmSampler implements RegionSampler {
  private static final double SEARCH_SECONDS = 0.095;

  /** Slow enough to keep the search's steps out of the pulse band. */
  private static final double PULL_SECONDS = 1;

  /** Room for the hand to sway before the disc reaches its edge. */
  private static final double INNER_SHARE = 0.85;

  private static final int PROBE_PIXELS = 4;

  private final RegionMeans means = new RegionMeans();
  private PalmFinder.@Nullable Palm palm;
  private @Nullable Disc steady;
  private @Nullable Disc last;
  private List<Disc> others = List.of();
  private double searchSeconds = Double.NEGATIVE_INFINITY;
  private double lastSeconds;
  private boolean sawOutline;
  private boolean sawCloseUp;
  private boolean sawOthers;

  @Override
  public FrameColours sample(Frame frame) {
    double seconds = frame.timeSeconds() - lastSeconds;
    lastSeconds = frame.timeSeconds();
    if (palm == null || !stillLit(frame, palm) || lastSeconds - searchSeconds >= SEARCH_SECONDS) {
      search(frame);
      searchSeconds = lastSeconds;
    }
    if (palm == null) {
      steady = null;
      return FrameColours.NONE;
    }
    steady = steady == null ? palm.disc() : pulled(steady, palm.disc(), seconds);
    Disc inner = new Disc(steady.x(), steady.y(), INNER_SHARE * steady.radius());
    Region disc = Region.of(Polygon.disc(inner.x(), inner.y(), inner.radius()));
    return means.measure(frame, RegionGrid.after(List.of(disc), inner.square(), 0));
  }

  /** Forgets where the palm was, after frames that this sampler was not shown. */
  void lose() {
    palm = null;
    steady = null;
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (sawCloseUp) {
      notes.add(
          "no outline of a hand is in view, so the green-lit surface that fills the frame is taken for a palm");
    }
    if (sawOthers) {
      notes.add("several hands are in view; the one that was largest at first is followed");
    }
    return notes;
  }

  private void search(Frame frame) {
    // Where a whole hand has been seen, what fills the frame is the backdrop behind it.
    List<PalmFinder.Palm> found =
        PalmFinder.find(frame).stream().filter(seen -> seen.outlined() || !sawOutline).toList();
    palm = choose(found).orElse(null);
    if (palm != null) {
      Disc followed = palm.disc();
      last = followed;
      others =
          found.stream().map(PalmFinder.Palm::disc).filter(disc -> !disc.equals(followed)).toList();
      sawOthers |= !others.isEmpty();
      sawOutline |= palm.outlined();
      sawCloseUp |= !palm.outlined();
    }
  }

  /** At first the largest; then the nearest, unless it lies nearer to where another hand was. */
  private Optional<PalmFinder.Palm> choose(List<PalmFinder.Palm> found) {
    Disc was = last;
    if (was == null) {
      return found.stream().findFirst();
    }
    return found.stream()
        .min(Comparator.comparingDouble(seen -> seen.disc().distanceTo(was)))
        .filter(
            seen ->
                others.stream()
                    .allMatch(
                        other -> seen.disc().distanceTo(other) > seen.disc().distanceTo(was)));
  }

  /** The pull tightens steeply as the hand uses up its room. */
  private static Disc pulled(Disc disc, Disc target, double seconds) {
    double slack = 2 * disc.distanceTo(target) / ((1 - INNER_SHARE) * target.radius());
    double rate = (1 + Math.pow(slack, 4)) / PULL_SECONDS;
    return disc.towards(target, -Math.expm1(-rate * seconds));
  }

  private static boolean stillLit(Frame frame, PalmFinder.Palm palm) {
    Thumbnail centre = new Thumbnail(frame, palm.disc().x(), palm.disc().y(), 0, PROBE_PIXELS);
    return centre.at(0, 0) > palm.threshold();
  }
}
