package org.pulsebench.internal.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.video.Footage;
import org.pulsebench.internal.video.FrameReader;
import org.pulsebench.internal.video.Picture;
import org.pulsebench.internal.video.Pictures;
import org.pulsebench.testing.TestData;

/** Scenes composed from the first seconds of real clips. */
class FaceTest {
  private static final double RATE_HZ = 10;
  private static final int WIDTH = 220;
  private static final int HEIGHT = 240;
  private static final int WALL = 110;

  private static List<Picture> first;
  private static List<Picture> second;

  @TempDir Path folder;

  /** A head put into a scene with its top left corner at (x, y). */
  private record Head(Picture picture, int x, int y, double scale) {}

  @BeforeAll
  static void cutOutHeads() {
    first = heads("subject12", 210, 50);
    second = heads("subject3", 180, 20);
  }

  @Test
  void regionsLieOnSkinAndRepeatExactlyAcrossThreads() {
    Footage footage = film(20, first::get);
    CompletableFuture<Traces> other =
        CompletableFuture.supplyAsync(() -> VideoTraces.read(footage, RegionSettings.FACE));
    Traces traces = VideoTraces.read(footage, RegionSettings.FACE);
    assertThat(traces.tracked()).containsOnly(true);
    assertThat(traces.notes()).isEmpty();
    assertThat(traces.regions().keySet()).hasSize(27).startsWith("face", "cheeks", "grid_0_0");
    for (String name : List.of("face", "cheeks", "grid_2_2")) {
      Rgb region = traces.regions().get(name);
      // The wall behind is green.
      assertThat(region.red()[10] / region.green()[10]).as(name).isBetween(1.15, 1.5);
    }
    assertThat(other.join()).usingRecursiveComparison().isEqualTo(traces);
  }

  @Test
  void aFacelessClipIsRefusedRatherThanScored() {
    Picture shirt = crop(frames("subject10", 1).get(0), 200, 340, 260, 140);
    assertThatThrownBy(() -> read(12, i -> shirt))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("scene.avi", "no face was found");
  }

  @Test
  void aBlackFirstFrameCostsOnlyThatFrame() {
    Traces traces =
        read(8, i -> i == 0 ? Pictures.paint(WIDTH, HEIGHT, (x, y, c) -> 0) : first.get(i));
    assertThat(untracked(traces)).containsExactly(0);
  }

  @Test
  void aFaceThatLeavesIsUntrackedUntilItReturnsElsewhere() {
    Traces traces =
        read(
            24,
            i ->
                i >= 8 && i < 16
                    ? scene(480, 240)
                    : scene(480, 240, new Head(first.get(i), i < 8 ? 0 : 250, 0, 1)));
    assertThat(untracked(traces)).containsExactly(8, 9, 10, 11, 12, 13, 14, 15);
  }

  @Test
  void anotherPersonIsNeverTakenForTheOneWhoLeft() {
    IntFunction<Head> followed = i -> new Head(first.get(i), 0, 0, 1);
    IntFunction<Head> bystander = i -> new Head(second.get(i), 260 + i, 20, 0.75);
    Traces alone = read(24, i -> scene(480, 240, followed.apply(i)));
    Traces traces =
        read(
            24,
            i ->
                i >= 8 && i < 16
                    ? scene(480, 240, bystander.apply(i))
                    : scene(480, 240, bystander.apply(i), followed.apply(i)));
    assertThat(untracked(traces)).containsExactly(8, 9, 10, 11, 12, 13, 14, 15);
    assertThat(traces.notes()).singleElement().asString().contains("several faces");
    assertSameSkin(traces, alone, 23);
  }

  @Test
  void aSmallFaceIsFound() {
    Traces traces = read(4, i -> scene(960, 540, new Head(first.get(i), 700, 90, 0.35)));
    assertThat(traces.tracked()).containsOnly(true);
    assertSameSkin(traces, read(4, first::get), 3);
  }

  @Test
  void aTightCropIsTracked() {
    Traces traces = read(8, i -> crop(first.get(i), 58, 65, 106, 130));
    assertThat(traces.tracked()).containsOnly(true);
    assertSameSkin(traces, read(8, first::get), 7);
  }

  @Test
  void aStillPhotographGivesAFlatTrace() {
    double[] green = read(20, i -> first.get(0)).regions().get("face").green();
    assertThat(green).containsOnly(new double[] {green[0]}, within(1e-6));
  }

  @Test
  void aMovingPhotographGivesASteadyTrace() {
    Traces traces =
        read(
            30,
            i ->
                scene(
                    320,
                    260,
                    new Head(first.get(0), (int) (50 + 40 * Math.sin(i / 5.0)), i / 2, 1)));
    assertThat(traces.tracked()).containsOnly(true);
    double[] green = traces.regions().get("face").green();
    // The head moves up to 8 pixels a frame; a region that lagged would jump by whole levels.
    for (int i = 1; i < green.length; i++) {
      assertThat(green[i]).isCloseTo(green[i - 1], within(0.2));
    }
  }

  @Test
  void theNativeLibrariesPrintNothing() throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path said = folder.resolve("said.txt");
    ProcessBuilder child =
        new ProcessBuilder(
            java.toString(),
            "--enable-native-access=ALL-UNNAMED",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Reader.class.getName(),
            film(3, first::get).location().toString());
    child.environment().remove("JAVA_TOOL_OPTIONS");
    assertThat(child.redirectErrorStream(true).redirectOutput(said.toFile()).start().waitFor())
        .isZero();
    assertThat(said).isEmptyFile();
  }

  /** Reads a video, then the same one cut short, which FFmpeg would complain of. */
  static final class Reader {
    public static void main(String[] args) throws IOException {
      Path file = Path.of(args[0]);
      VideoTraces.read(Footage.video(file), RegionSettings.FACE);
      Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 200_000));
      assertThatThrownBy(() -> VideoTraces.read(Footage.video(file), RegionSettings.FRAME))
          .isInstanceOf(InputException.class);
    }
  }

  /** The two people differ by about 20 levels in green and 35 in blue. */
  private static void assertSameSkin(Traces traces, Traces expected, int frame) {
    Rgb face = expected.regions().get("face");
    assertThat(traces.regions().get("face").green()[frame])
        .isCloseTo(face.green()[frame], within(5.0));
    assertThat(traces.regions().get("face").blue()[frame])
        .isCloseTo(face.blue()[frame], within(5.0));
  }

  private static IntStream untracked(Traces traces) {
    return IntStream.range(0, traces.length()).filter(i -> !traces.tracked()[i]);
  }

  private Traces read(int frames, IntFunction<Picture> pictures) {
    return VideoTraces.read(film(frames, pictures), RegionSettings.FACE);
  }

  private Footage film(int frames, IntFunction<Picture> pictures) {
    return Footage.video(Pictures.film(folder.resolve("scene.avi"), RATE_HZ, frames, pictures));
  }

  private static Picture scene(int width, int height, Head... heads) {
    return Pictures.paint(
        width,
        height,
        (x, y, colour) -> {
          for (Head head : heads) {
            double u = (x - head.x) / head.scale;
            double v = (y - head.y) / head.scale;
            if (u >= 0 && u < WIDTH && v >= 0 && v < HEIGHT) {
              return Pictures.level(head.picture, (int) u, (int) v, colour);
            }
          }
          return WALL + y / 8.0;
        });
  }

  private static List<Picture> heads(String subject, int left, int top) {
    return frames(subject, 24).stream()
        .map(picture -> crop(picture, left, top, WIDTH, HEIGHT))
        .toList();
  }

  private static List<Picture> frames(String subject, int count) {
    Path video = TestData.folder("ubfc-h264").resolve(subject).resolve("vid.mp4");
    try (FrameReader reader = FrameReader.open(Footage.video(video))) {
      return IntStream.range(0, count).mapToObj(i -> reader.next().picture()).toList();
    }
  }

  private static Picture crop(Picture picture, int left, int top, int width, int height) {
    return Pictures.paint(
        width, height, (x, y, c) -> Pictures.level(picture, left + x, top + y, c));
  }
}
