package org.pulsebench.internal.video;

import java.nio.file.Path;
import java.util.Locale;
import org.pulsebench.api.InputException;

/** The largest footage that is read. Headers are checked first, so most refusals are immediate. */
public final class FootageLimits {
  static final int MAX_SIDE_PIXELS = 8192;
  static final long MAX_PIXELS = (long) MAX_SIDE_PIXELS * MAX_SIDE_PIXELS;
  public static final int MAX_HOURS = 4;
  public static final int MAX_FRAMES = 500_000;
  private static final int MAX_IMAGE_MEGABYTES = 400;

  private FootageLimits() {}

  public static void checkSize(Path file, int width, int height) {
    if (width > MAX_SIDE_PIXELS || height > MAX_SIDE_PIXELS) {
      throw beyond(
          file, "frames of " + width + " x " + height + " pixels", MAX_SIDE_PIXELS + " a side");
    }
  }

  public static void checkLength(Path file, long frames, double seconds) {
    if (seconds > MAX_HOURS * 3600) {
      String found = String.format(Locale.ROOT, "%.1f hours of video", seconds / 3600);
      throw beyond(file, found, MAX_HOURS + " hours");
    }
    if (frames > MAX_FRAMES) {
      throw beyond(file, frames + " frames", MAX_FRAMES + " frames");
    }
  }

  static void checkImageBytes(Path file, long bytes) {
    if (bytes > MAX_IMAGE_MEGABYTES * 1_000_000L) {
      throw beyond(file, bytes / 1_000_000 + " MB in one image", MAX_IMAGE_MEGABYTES + " MB");
    }
  }

  private static InputException beyond(Path file, String found, String limit) {
    return new InputException(file, found + " are beyond the limit of " + limit);
  }
}
