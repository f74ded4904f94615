package org.pulsebench.internal.video;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.InputException;
import org.pulsebench.testing.TestData;

class BadFootageTest {
  @TempDir Path folder;

  @Test
  void missingEmptyAndTextFilesAreNamed() throws IOException {
    assertRefused(folder.resolve("gone.avi"), "no such video file");
    assertRefused(Files.createFile(folder.resolve("empty.avi")), "is empty");
    assertRefused(Files.writeString(folder.resolve("text.mp4"), "a,b\n1,2\n"), "not a video");
  }

  @Test
  void aPlaylistIsNotFollowed() throws IOException {
    clip("real.avi", 5);
    String playlist = "ffconcat version 1.0\nfile real.avi\n";
    assertRefused(Files.writeString(folder.resolve("list.avi"), playlist), "not a video");
  }

  @Test
  void aVideoWithoutFramesIsNamed() {
    Path file = folder.resolve("none.avi");
    VideoWriter.raw(file, 8, 8, 30).close();
    assertRefused(file, "holds no frames");
  }

  @ParameterizedTest
  @ValueSource(strings = {"clip.avi", "clip.mkv"})
  void aVideoCutAnywhereIsRefused(String name) throws IOException {
    byte[] whole = Files.readAllBytes(clip(name, 40));
    Random random = new Random(1);
    for (int i = 0; i < 25; i++) {
      int kept = whole.length / 5 + random.nextInt(whole.length * 7 / 10);
      assertRefused(Files.write(folder.resolve(name), Arrays.copyOf(whole, kept)), "truncated");
    }
  }

  @Test
  void aRealMp4CutInHalfIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(TestData.folder("ubfc-h264").resolve("subject4/vid.mp4"));
    Path cut = Files.write(folder.resolve("cut.mp4"), Arrays.copyOf(whole, whole.length / 2));
    assertRefused(cut, "truncated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"clip.avi", "clip.mkv"})
  void flippedBytesGiveFramesOrAClearError(String name) throws IOException {
    byte[] whole = Files.readAllBytes(clip(name, 6));
    Random random = new Random(2);
    int refused = 0;
    for (int i = 0; i < 100; i++) {
      byte[] bytes = whole.clone();
      random.ints(4, 0, 600).forEach(at -> bytes[at] = (byte) random.nextInt());
      try (FrameReader reader =
          FrameReader.open(Footage.video(Files.write(folder.resolve(name), bytes)))) {
        for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
          assertThat(frame.timeSeconds()).isFinite();
        }
      } catch (InputException e) {
        assertThat(e).hasMessageContaining(name);
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 99);
  }

  @Test
  void aBadImageIsNamedAmongGoodOnes() throws IOException {
    Path good = folder.resolve("1.png");
    Path bad = folder.resolve("2.png");
    VideoWriter.png(good, Pictures.noise(32, 32, 0));
    byte[] whole = Files.readAllBytes(good);
    for (byte[] bytes :
        List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), "no".getBytes(US_ASCII))) {
      Files.write(bad, bytes);
      assertThatThrownBy(
              () -> Played.of(Footage.images(folder, List.of(good, bad), new double[] {0, 1})))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith(bad + ": ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jpg", "bmp", "tiff"})
  void halfAnImageIsNeverPaintedOver(String format) throws IOException {
    BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 64, 64, new Random(1).ints(64 * 64).toArray(), 0, 64);
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    ImageIO.write(image, format, whole);
    Path half =
        Files.write(folder.resolve("half"), Arrays.copyOf(whole.toByteArray(), whole.size() / 2));
    assertThatThrownBy(() -> Played.of(Footage.images(folder, List.of(half), new double[1])))
        .hasMessageContainingAll("half", "truncated");
  }

  @Test
  void headersBeyondTheLimitsAreRefusedOnOpening() {
    Path wide = Pictures.film(folder.resolve("wide.avi"), 30, 1, i -> Pictures.noise(8200, 2, 0));
    assertThatThrownBy(() -> FrameReader.open(Footage.video(wide)))
        .hasMessageContainingAll("wide.avi", "8200 x 2", "limit of 8192");
    Path slow = folder.resolve("slow.mkv");
    try (VideoWriter writer = VideoWriter.lossless(slow, 8, 8, 30)) {
      writer.write(Pictures.noise(8, 8, 0), 0);
      writer.write(Pictures.noise(8, 8, 0), 5 * 3600);
    }
    assertThatThrownBy(() -> FrameReader.open(Footage.video(slow)))
        .hasMessageContainingAll("slow.mkv", "5.0 hours", "limit of 4 hours");
  }

  private Path clip(String name, int frames) {
    Path file = folder.resolve(name);
    try (VideoWriter writer =
        name.endsWith("avi")
            ? VideoWriter.raw(file, 24, 24, 30)
            : VideoWriter.lossless(file, 24, 24, 30)) {
      IntStream.range(0, frames).forEach(i -> writer.write(Pictures.noise(24, 24, i)));
    }
    return file;
  }

  private static void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> Played.of(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(cause);
  }
}
