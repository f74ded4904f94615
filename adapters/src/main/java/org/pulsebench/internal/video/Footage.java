package org.pulsebench.internal.video;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.text.NaturalOrder;

/** Where frames come from and when each was taken. Describing footage loads no native code. */
public final class Footage {
  private static final Set<String> VIDEO_EXTENSIONS =
      Set.of(
          "3gp", "asf", "avi", "flv", "m2ts", "m4v", "mkv", "mov", "mp4", "mpeg", "mpg", "mts",
          "mxf", "nut", "ogv", "ts", "webm", "wmv", "y4m");
  private static final Set<String> STREAM_EXTENSIONS = Set.of("264", "265", "h264", "h265", "hevc");
  private static final Set<String> IMAGE_EXTENSIONS =
      Set.of("bmp", "jpeg", "jpg", "pgm", "png", "ppm", "tif", "tiff");

  private static final int FRACTION_DIGITS = 18;
  private static final Pattern FRACTION =
      Pattern.compile("((?:^\\d+|\\d{10})\\.)(\\d{1," + FRACTION_DIGITS + "})(?!\\d)");

  private final Path location;
  private final List<Path> images;
  private final Supplier<FrameTimes> clock;

  private final @Nullable OwnReader ownReader;

  private record OwnReader(long frames, Supplier<PictureStream> pictures) {}

  private Footage(Path location, List<Path> images, Supplier<FrameTimes> clock) {
    this(location, images, clock, null);
  }

  private Footage(
      Path location, List<Path> images, Supplier<FrameTimes> clock, @Nullable OwnReader ownReader) {
    this.ownReader = ownReader;
    this.location = location;
    this.images = List.copyOf(images);
    this.clock = clock;
  }

  /** A video timed by its container, counted from the first frame. */
  public static Footage video(Path file) {
    return new Footage(file, List.of(), FrameTimes.Container::new);
  }

  /** A video whose frames were taken at the given times, whatever its container says. */
  public static Footage video(Path file, double[] timesSeconds) {
    return new Footage(file, List.of(), () -> new FrameTimes.Listed(timesSeconds));
  }

  /** A video whose frames were taken at an even rate, whatever its container says. */
  public static Footage video(Path file, double rateHz) {
    FrameTimes even = new FrameTimes.Even(rateHz);
    return new Footage(file, List.of(), () -> even);
  }

  /**
   * A video whose frames evenly fill the given time. They are counted before they are decoded,
   * because tracking goes by the clock.
   */
  public static Footage videoLasting(Path file, double seconds) {
    return new Footage(
        file, List.of(), () -> new FrameTimes.Even(VideoFile.countFrames(file) / seconds));
  }

  /** Image files, one a frame, with a time for each. */
  public static Footage images(Path folder, List<Path> images, double[] timesSeconds) {
    if (images.isEmpty()) {
      throw new InputException(folder, "the folder holds no frames");
    }
    return new Footage(folder, images, () -> new FrameTimes.Listed(timesSeconds));
  }

  /** A file with a reader of its own, whose frames were taken at an even rate. */
  public static Footage pictures(
      Path file, long frames, double rateHz, Supplier<PictureStream> pictures) {
    FrameTimes even = new FrameTimes.Even(rateHz);
    return new Footage(file, List.of(), () -> even, new OwnReader(frames, pictures));
  }

  /** The images directly in a folder, with frame 2 before frame 10. */
  public static List<Path> imagesIn(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(Footage::isImage)
          .filter(Files::isRegularFile)
          .map(image -> Map.entry(sortedAs(name(image)), image))
          .sorted(
              Map.Entry.<String, Path>comparingByKey(NaturalOrder.TEXT)
                  .thenComparing(Map.Entry::getValue))
          .map(Map.Entry::getValue)
          .toList();
    } catch (IOException e) {
      throw IoFailure.of("list", folder, e);
    }
  }

  /** Fractions of a second get one length, so that .1 comes after .05. */
  private static String sortedAs(String name) {
    return FRACTION
        .matcher(name)
        .replaceFirst(found -> "$1$2" + "0".repeat(FRACTION_DIGITS - found.group(2).length()));
  }

  /** Whether the name is that of a video, and not of a hidden file. */
  public static boolean isVideo(Path file) {
    return VIDEO_EXTENSIONS.contains(visibleExtension(file));
  }

  /** Whether the name is that of a stream without a container, as a Raspberry Pi records it. */
  public static boolean isBareStream(Path file) {
    return STREAM_EXTENSIONS.contains(visibleExtension(file));
  }

  /** Whether the name is that of an image, and not of a hidden file. */
  public static boolean isImage(Path file) {
    return IMAGE_EXTENSIONS.contains(visibleExtension(file));
  }

  /** The video file, or the folder of the images. */
  public Path location() {
    return location;
  }

  /** Every file that holds pixels. */
  public List<Path> files() {
    return images.isEmpty() ? List.of(location) : images;
  }

  /** How many frames the header announces, or 0 if it does not say. No frame is decoded. */
  public long roughFrames() {
    if (ownReader != null) {
      return ownReader.frames();
    }
    if (!images.isEmpty()) {
      return images.size();
    }
    Ffmpeg.load();
    try (Container container = Container.open(location)) {
      return container.announcedFrames();
    }
  }

  FrameTimes clock() {
    return clock.get();
  }

  PictureSource open(FrameTimes clock) {
    Ffmpeg.load();
    if (ownReader != null) {
      return new StreamedPictures(ownReader.pictures().get());
    }
    return images.isEmpty()
        ? VideoFile.open(location, clock instanceof FrameTimes.Container)
        : new ImageFiles(images);
  }

  private static String visibleExtension(Path file) {
    String name = name(file).toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    return dot < 0 || name.startsWith(".") ? "" : name.substring(dot + 1);
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
