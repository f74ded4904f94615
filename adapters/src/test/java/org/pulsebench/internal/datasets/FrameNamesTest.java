package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsebench.internal.video.Footage;

class FrameNamesTest {
  @TempDir Path folder;

  private static String at(String pattern, int frame) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
        .format(LocalDateTime.of(2023, 5, 3, 10, 59, 57).plusNanos(40_000_000L * frame));
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  static Stream<IntFunction<String>> timed() {
    return Stream.of(
        i -> format("%.6f", 1_650_000_000 + i / 25.0),
        i -> "cam0_" + format("%.2f", 1_650_000_000 + i / 25.0).replaceFirst("0$", ""),
        i -> format("%d_%09d", 1_650_000_000 + i / 25, i % 25 * 40_000_000),
        i -> format("%d_%03d", 1_650_000_000 + i / 25, i % 25),
        i -> format("frame_%04d_%d", i, 1_650_000_000_000L + 40L * i),
        i -> String.valueOf(i / 25.0),
        i -> at("yyyyMMddHHmmssSSS", i),
        i -> at("'IMG_'yyyyMMdd_HHmmss_SSSSSS", i),
        i -> at("yyyy-MM-dd'T'HH-mm-ss.SSS", i),
        i -> at("yyyyMMdd_HHmmss", i) + format("_%05d", i),
        i -> at("HH-mm-ss-SSS", i));
  }

  static Stream<IntFunction<String>> counted() {
    return Stream.of(
        i -> format("20230503_105957_%04d", i), i -> format("cam1.%04d", i), i -> "frame" + i);
  }

  private List<Path> images(IntFunction<String> name) throws IOException {
    for (int i = 0; i < 150; i++) {
      Files.createFile(folder.resolve(name.apply(i) + ".png"));
    }
    return Footage.imagesIn(folder);
  }

  @ParameterizedTest
  @MethodSource("timed")
  void namesGiveTheirTimesAcrossAnHour(IntFunction<String> name) throws IOException {
    List<Path> images = images(name);

    assertThat(images.get(13)).hasFileName(name.apply(13) + ".png");
    assertThat(TableClock.fromZero(FrameNames.seconds(folder, images)))
        .containsExactly(Sines.times(6, 25), within(1e-5));
  }

  @ParameterizedTest
  @MethodSource("counted")
  void aRunningCountIsNoTime(IntFunction<String> name) throws IOException {
    assertThat(FrameNames.areTimed(images(name))).isFalse();
  }
}
