package org.pulsebench.internal.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.InputException;
import org.pulsebench.testing.TestData;

class FrameTimesTest {
  private static final Picture STILL = Pictures.noise(8, 8, 0);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(doubles = {20, 29.26, 100})
  void framesAreTimedByTheirContainer(double rateHz) {
    Played played = Played.of(film(rateHz, 50));
    assertThat(played.seconds()).containsExactly(even(rateHz, 50), within(1e-6));
    assertThat(played.notes()).isEmpty();
  }

  @Test
  void aRateThatSagsKeepsItsTimes() {
    double[] times = IntStream.range(0, 60).mapToDouble(i -> i / 30.0 + i * i / 4000.0).toArray();
    Path file = folder.resolve("sag.mkv");
    try (VideoWriter writer = VideoWriter.lossless(file, 8, 8, 30)) {
      Arrays.stream(times).forEach(seconds -> writer.write(STILL, 5 + seconds));
    }
    assertThat(Played.of(file).seconds()).containsExactly(times, within(0.001));
  }

  @Test
  void givenTimesWinOverTheHeaderAndANoteSaysSo() {
    Path file = film(25, 60);
    for (Footage footage :
        List.of(
            Footage.video(file, even(30, 60)),
            Footage.video(file, 30),
            Footage.videoLasting(file, 2))) {
      Played played = Played.of(footage);
      assertThat(played.seconds()).containsExactly(even(30, 60));
      assertThat(played.notes()).singleElement().asString().contains("says 25.00", "give 30.00");
    }
  }

  @ParameterizedTest
  @CsvSource({"59, 59", "62, 60"})
  void aFrameOrTwoTooManyAreTrimmedWithANote(int times, int kept) {
    Played played = Played.of(Footage.video(film(30, 60), even(30, times)));
    assertThat(played.times()).hasSize(kept);
    assertThat(played.notes()).singleElement().asString().contains("60 frames but " + times);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 50, 70})
  void timesOfAnotherLengthAreRefused(int times) {
    assertThatThrownBy(() -> Played.of(Footage.video(film(30, 60), even(30, times))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("clip.avi", "60 frames but " + times + " frame times");
  }

  @Test
  void aRepeatedStampDropsItsFrameWithANote() {
    Played played = Played.of(Footage.video(film(10, 4), new double[] {0, 0.1, 0.1, 0.3}));
    assertThat(played.times()).containsExactly(0.0, 0.1, 0.3);
    assertThat(played.notes()).singleElement().asString().contains("repeat the time");
  }

  @Test
  void timeRunningBackwardsIsRefusedWithItsFrame() {
    assertThatThrownBy(() -> Played.of(Footage.video(film(10, 4), new double[] {0, 1, 0.2, 2})))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("time runs backwards at frame 3, from 1.000 s to 0.200 s");
  }

  @Test
  void reorderedH264FramesComeOutEvenlyTimed() {
    int frames = 0;
    Path video = TestData.folder("ubfc-h264").resolve("subject4/vid.mp4");
    try (FrameReader reader = FrameReader.open(Footage.video(video))) {
      for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
        assertThat(frame.timeSeconds()).isCloseTo(frames++ / 29.61, within(1e-3));
      }
    }
    assertThat(frames).isEqualTo(1368).isEqualTo(VideoFile.countFrames(video));
  }

  private Path film(double rateHz, int frames) {
    return Pictures.film(folder.resolve("clip.avi"), rateHz, frames, i -> STILL);
  }

  private static double[] even(double rateHz, int frames) {
    return IntStream.range(0, frames).mapToDouble(i -> i / rateHz).toArray();
  }
}
