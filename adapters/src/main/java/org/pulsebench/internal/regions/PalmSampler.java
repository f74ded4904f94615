package org.pulsebench.internal.regions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.Thumbnail;

/** A disc on the palm, and a grid in the square inside it. */
final class PalmSampler implements Sampler {
  private static final double SEARCH_SECONDS = 0.095;

  /** Slow enough to keep the search's steps out of the pulse band. */
  private static final double PULL_SECONDS = 1;

  /** Room for the hand to sway before the disc reaches its edge. */
  private static final double INNER_SHARE = 0.85;

  private static final int PROBE_PIXELS = 4;

  private final RegionMeans means = new RegionMeans();
  private PalmFinder.@Nullable Palm palm;
  private @Nullable Disc steady;
  private double searchSeconds = Double.NEGATIVE_INFINITY;
  private double lastSeconds;

  @Override
  public Measurement sample(Frame frame) {
    double seconds = frame.timeSeconds() - lastSeconds;
    lastSeconds = frame.timeSeconds();
    if (palm == null || !stillLit(frame, palm) || lastSeconds - searchSeconds >= SEARCH_SECONDS) {
      palm = PalmFinder.find(frame).orElse(null);
      searchSeconds = lastSeconds;
    }
    if (palm == null) {
      steady = null;
      return Measurement.NONE;
    }
    steady = steady == null ? palm.disc() : pulled(steady, palm.disc(), seconds);
    Disc inner = new Disc(steady.x(), steady.y(), INNER_SHARE * steady.radius());
    Region disc = Region.of(Polygon.disc(inner.x(), inner.y(), inner.radius()));
    return means.measure(frame, Grid.after(List.of(disc), inner.square(), 0));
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
