package org.pulsebench.internal.crops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.Frames;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Pixels;
import org.pulsebench.api.Traces;

class CropFileTest {
  @TempDir Path folder;

  @Test
  void cropsComeBackByColourThenTimeThenRow() {
    Path file = folder.resolve("crops");
    try (CropWriter writer = new CropWriter(file, 2)) {
      writer.add(new byte[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12});
      writer.add(new byte[] {21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, (byte) 255});
      writer.finish();
    }
    assertThat(file).hasSize(CropFile.bytes(new CropSettings(2, 0, false), 2));
    Frames frames = CropFile.attach(blank(30, 2), traces(even(2, 30), i -> true), file);
    assertThat(frames.requirePixels().read())
        .containsExactly(
            1, 2, 3, 4, 21, 22, 23, 24, 5, 6, 7, 8, 25, 26, 27, 28, 9, 10, 11, 12, 29, 30, 31, 255);
  }

  @Test
  void aRampIsReadAtTheProtocolsTimesFromAnyCamera() {
    Random random = new Random(3);
    for (double cameraHz : new double[] {12, 25, 29.97, 30, 60, 100}) {
      int count = (int) (2 * cameraHz);
      double[] times =
          IntStream.range(0, count)
              .mapToDouble(i -> i == 0 ? 0 : (i + random.nextDouble(-0.3, 0.3)) / cameraHz)
              .toArray();
      IntPredicate tracked = i -> i % 7 != 3;
      IntUnaryOperator level = i -> tracked.test(i) ? (int) Math.round(100 * times[i]) : 255;
      float[] read = clip(times, tracked, level, 30, 50).requirePixels().read();
      for (int sample = 1; sample < 50; sample++) {
        assertThat(read[sample]).as(cameraHz + " Hz").isCloseTo(100f * sample / 30, within(0.5f));
      }
    }
  }

  @Test
  void aFasterCamerasFlickerIsAveragedAndNotAliased() {
    Frames frames = clip(even(120, 120), i -> true, i -> i % 4 == 0 ? 200 : 0, 30, 30);
    float[] read = frames.requirePixels().slice(1, 28).read();
    for (float level : read) {
      assertThat(level).isCloseTo(50, within(0.01f));
    }
  }

  @Test
  void aWindowReachesNothingOutsideItself() {
    Frames window = clip(even(90, 30), i -> true, i -> i, 30, 90).slice(30, 40).slice(5, 2);
    Pixels pixels = window.requirePixels();
    assertThat(pixels.read()).containsExactly(35, 36, 35, 36, 35, 36);
    assertThatThrownBy(() -> pixels.slice(-1, 2)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> pixels.slice(1, 2)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(window.map(15, 1, samples -> samples).pixels()).isNull();
  }

  @Test
  void anUnfinishedFileLeavesNothing() {
    try (CropWriter writer = new CropWriter(folder.resolve("crops"), 1)) {
      writer.add(new byte[3]);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFileCutShortOrWithADamagedHeaderIsNamed() throws IOException {
    clip(even(4, 30), i -> true, i -> i, 30, 4);
    byte[] whole = Files.readAllBytes(folder.resolve("crops"));
    for (int at = 0; at < whole.length; at++) {
      assertRefused(Arrays.copyOf(whole, at));
      if (at < whole.length - 4 * 3) {
        byte[] damaged = whole.clone();
        damaged[at] ^= (byte) 0x81;
        assertRefused(damaged);
      }
    }
  }

  private void assertRefused(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("broken"), bytes);
    assertThatThrownBy(() -> CropFile.attach(blank(30, 4), traces(even(4, 30), i -> true), file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("broken");
  }

  /** Crops of one grey pixel. */
  private Frames clip(
      double[] times, IntPredicate tracked, IntUnaryOperator level, double rateHz, int length) {
    Path file = folder.resolve("crops");
    try (CropWriter writer = new CropWriter(file, 1)) {
      for (int i = 0; i < times.length; i++) {
        byte grey = (byte) level.applyAsInt(i);
        writer.add(new byte[] {grey, grey, grey});
      }
      writer.finish();
    }
    return CropFile.attach(blank(rateHz, length), traces(times, tracked), file);
  }

  private static Frames blank(double rateHz, int length) {
    return new Frames(rateHz, length, Map.of(), Map.of());
  }

  private static Traces traces(double[] times, IntPredicate tracked) {
    boolean[] flags = new boolean[times.length];
    IntStream.range(0, times.length).forEach(i -> flags[i] = tracked.test(i));
    return new Traces(times, flags, Map.of(), Map.of(), List.of());
  }

  private static double[] even(int count, double rateHz) {
    return IntStream.range(0, count).mapToDouble(i -> i / rateHz).toArray();
  }
}
