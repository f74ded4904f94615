package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.tables.BatchStamps;
import org.pulsebench.internal.tables.TimeColumn;

/** Reads the numbers in the names of frame files: timestamps, or a running count. */
final class FrameNames {
  /** Ten digits or more are a clock's reading, and fewer a count. */
  private static final Pattern STAMP = Pattern.compile("(?<!\\d)(\\d{10,19})\\D*\\.\\w+$");

  private static final Pattern COUNT = Pattern.compile("(\\D*)(\\d{1,9})\\.\\w+");

  private FrameNames() {}

  /** Each frame's timestamp, or nothing unless all have one. */
  static Optional<long[]> stamps(List<Path> images) {
    long[] stamps = new long[images.size()];
    for (int i = 0; i < stamps.length; i++) {
      Matcher stamp = STAMP.matcher(FolderEntries.name(images.get(i)));
      if (!stamp.find() || Long.parseUnsignedLong(stamp.group(1)) < 0) {
        return Optional.empty();
      }
      stamps[i] = Long.parseLong(stamp.group(1));
    }
    return Optional.of(stamps);
  }

  /** Whether every name holds a time, in any of its forms. */
  static boolean areTimed(List<Path> images) {
    return NameTimes.seconds(images).isPresent() || stamps(images).isPresent();
  }

  /** The times in the names, with their origin. A double holds them to a quarter microsecond. */
  static double[] seconds(Path folder, List<Path> images) {
    double[] written = written(folder, images);
    return evened(written).map(BatchStamps.Recovered::seconds).orElse(written);
  }

  /** What {@link #seconds} did to the times in the names. */
  static List<String> notes(Path folder, List<Path> images) {
    return evened(written(folder, images))
        .map(even -> "in the frames' names, " + even.note())
        .stream()
        .toList();
  }

  private static Optional<BatchStamps.Recovered> evened(double[] seconds) {
    return BatchStamps.recover(seconds, () -> new double[0]);
  }

  private static double[] written(Path folder, List<Path> images) {
    Optional<double[]> seconds = NameTimes.seconds(images);
    double[] raw =
        seconds
            .or(
                () ->
                    stamps(images).map(stamps -> Arrays.stream(stamps).asDoubleStream().toArray()))
            .orElseThrow(
                () ->
                    new InputException(
                        folder, "the frames' names hold no timestamps; " + TableClock.GIVE_RATE));
    TimeColumn.requireOrder(raw, (i, problem) -> new InputException(images.get(i), problem));
    return TimeColumn.toSeconds(
        raw,
        seconds.map(known -> TimeColumn.Unit.SECONDS),
        problem -> new InputException(folder, "the time in the frames' names " + problem));
  }

  /** Times at a fixed rate. A frame missing from a running count leaves a gap, and no shift. */
  static double[] evenTimes(List<Path> images, double rateHz) {
    int[] counts =
        images.stream()
            .map(image -> COUNT.matcher(FolderEntries.name(image)))
            .filter(Matcher::matches)
            .mapToInt(count -> Integer.parseInt(count.group(2)))
            .toArray();
    boolean running =
        counts.length == images.size()
            && IntStream.range(1, counts.length).allMatch(i -> counts[i] > counts[i - 1])
            && counts[counts.length - 1] - counts[0] < 1.5 * counts.length;
    return IntStream.range(0, images.size())
        .mapToDouble(i -> (running ? counts[i] - counts[0] : i) / rateHz)
        .toArray();
  }
}
