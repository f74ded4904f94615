package org.pulsebench.internal.regions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.video.Footage;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.FrameReader;
import org.pulsebench.internal.video.Picture;
import org.pulsebench.internal.video.VideoWriter;

/** Writes a few frames with the measured regions drawn on them. */
public final class RegionPreview {
  /** The length is not known ahead, so every other picture is dropped when there are more. */
  private static final int MAX_PICTURES = 6;

  private static final int GRID_COLOUR = 0x00c8ff;
  private static final int REGION_COLOUR = 0xffff00;
  private static final int HOLE_COLOUR = 0xff00ff;

  /** Lines gain a pixel of width for each this many of the picture. */
  private static final int PIXELS_A_LINE_WIDTH = 700;

  private record Shot(int frame, boolean tracked, Picture picture) {}

  private RegionPreview() {}

  /**
   * Tracks the footage and writes up to six evenly spaced frames, the first among them, as {@code
   * NAME-FRAME.png}. One without skin ends in {@code -untracked.png}.
   */
  public static List<Path> write(
      Footage footage, RegionSettings settings, Path folder, String name) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw IoFailure.of("create", folder, e);
    }
    List<Path> files = new ArrayList<>();
    for (Shot shot : shots(footage, settings)) {
      String ending = shot.tracked ? "" : "-untracked";
      Path file =
          folder.resolve(String.format(Locale.ROOT, "%s-%06d%s.png", name, shot.frame, ending));
      VideoWriter.png(file, shot.picture);
      files.add(file);
    }
    return files;
  }

  private static List<Shot> shots(Footage footage, RegionSettings settings) {
    List<Shot> shots = new ArrayList<>();
    try (FrameReader reader = FrameReader.open(footage);
        RegionSampler sampler = RegionSampler.of(footage.location(), settings)) {
      int step = 1;
      int index = 0;
      for (Frame frame = reader.next(); frame != null; frame = reader.next(), index++) {
        FrameColours measured = sampler.sample(frame);
        if (index % step == 0) {
          shots.add(new Shot(index, measured.tracked(), drawn(frame.picture(), measured)));
        }
        if (shots.size() > MAX_PICTURES) {
          int wider = 2 * step;
          shots.removeIf(shot -> shot.frame % wider != 0);
          step = wider;
        }
      }
    }
    return shots;
  }

  private static Picture drawn(Picture picture, FrameColours measured) {
    List<Region> regions = measured.regions();
    for (int i = regions.size() - 1; i >= 0 && measured.tracked(); i--) {
      int colour = i >= regions.size() - RegionGrid.NAMES.size() ? GRID_COLOUR : REGION_COLOUR;
      regions.get(i).pieces().forEach(piece -> outline(picture, piece, colour));
      regions.get(i).holes().forEach(hole -> outline(picture, hole, HOLE_COLOUR));
    }
    return picture;
  }

  private static void outline(Picture picture, Polygon polygon, int colour) {
    for (int i = 0, before = polygon.corners() - 1; i < polygon.corners(); before = i++) {
      double dx = polygon.xs()[i] - polygon.xs()[before];
      double dy = polygon.ys()[i] - polygon.ys()[before];
      int steps = (int) Math.hypot(dx, dy) + 1;
      for (int step = 0; step < steps; step++) {
        double share = (double) step / steps;
        dot(picture, polygon.xs()[before] + share * dx, polygon.ys()[before] + share * dy, colour);
      }
    }
  }

  /** A line beyond the picture runs along its edge, as the measured part of the region does. */
  private static void dot(Picture picture, double x, double y, int colour) {
    int width = 1 + Math.min(picture.width(), picture.height()) / PIXELS_A_LINE_WIDTH;
    int left = Math.max(0, Math.min(picture.width() - width, (int) x));
    int top = Math.max(0, Math.min(picture.height() - width, (int) y));
    for (int i = 0; i < width * width; i++) {
      int at = Frame.CHANNELS * ((top + i / width) * picture.width() + left + i % width);
      picture.rgb()[at] = (byte) (colour >> 16);
      picture.rgb()[at + 1] = (byte) (colour >> 8);
      picture.rgb()[at + 2] = (byte) colour;
    }
  }
}
