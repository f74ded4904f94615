package org.pulsebench.internal.regions;

import java.util.Optional;
import org.pulsebench.internal.video.Frame;

/** Follows a palm in live frames, just as a recording's would be followed. Not thread-safe. */
public final class PalmWatcher implements AutoCloseable {
  private final RegionSampler sampler = new PalmSampler();

  /** The corners of the measured region in the frame's pixels, and its mean from 0 to 255. */
  public record SeenPalm(double[] xs, double[] ys, double red, double green, double blue) {}

  /**
   * The palm in the next frame, whose time must be later than the last. Frames may be skipped.
   *
   * @throws org.pulsebench.api.SetupException if the light is ordinary and the hand models cannot
   *     be had
   */
  public Optional<SeenPalm> next(Frame frame) {
    FrameColours measured = sampler.sample(frame);
    if (!measured.tracked()) {
      return Optional.empty();
    }
    Polygon outline = measured.regions().get(0).pieces().get(0);
    MeanColour mean = measured.colours().get(0);
    return Optional.of(
        new SeenPalm(outline.xs(), outline.ys(), mean.red(), mean.green(), mean.blue()));
  }

  @Override
  public void close() {
    sampler.close();
  }
}
