package org.pulsebench.internal.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.video.Footage;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.FrameReader;
import org.pulsebench.internal.video.Picture;
import org.pulsebench.internal.video.Pictures;
import org.pulsebench.testing.TestData;

/** Real hands in ordinary light. The palms' places are model-labelled. */
class HandTest {
  private static final double RATE_HZ = 15;
  private static final String VIDEO = "office-open-close.mp4";

  /** The palm of black-cloth.jpg, whose background is nearly black. */
  private static final Disc PALM = new Disc(315.9, 330.3, 65);

  @Test
  void nineInTenLabelledPalmsAreFoundAndNoFist() throws IOException {
    Map<String, List<FrameColours>> tracks = new TreeMap<>();
    List<String> missed = new ArrayList<>();
    List<String> rows =
        Files.readAllLines(TestData.folder("hands").resolve("palms.csv")).stream()
            .filter(row -> row.endsWith(",1"))
            .toList();
    for (String row : rows) {
      String[] cells = row.split(",", -1);
      FrameColours found =
          tracks.computeIfAbsent(cells[0], HandTest::follow).get(Integer.parseInt(cells[1]));
      Disc label = new Disc(Double.parseDouble(cells[2]), Double.parseDouble(cells[3]), 0);
      if (!found.tracked() || centre(found).distanceTo(label) > Double.parseDouble(cells[4])) {
        missed.add(row);
      }
    }
    assertThat(rows).hasSizeGreaterThan(40);
    assertThat(missed).hasSizeLessThanOrEqualTo(rows.size() / 10);
    for (int fistOrEdge : new int[] {265, 270, 555, 615}) {
      assertThat(tracks.get(VIDEO).get(fistOrEdge).tracked()).as("frame " + fistOrEdge).isFalse();
    }
  }

  @Test
  void theBackOfAHandIsNoPalmInAMirrorEither() {
    Picture back = first("back-of-hand.jpg");
    for (Picture picture : List.of(back, mirrored(back))) {
      assertThatThrownBy(() -> read(2, i -> picture))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("no palm", "from its back");
    }
    assertThat(read(1, i -> mirrored(first("rug.jpg"))).tracked()).containsExactly(true);
  }

  @Test
  void aFaceIsNoPalm() throws IOException {
    Path video;
    try (var files = Files.walk(TestData.folder("ubfc-h264"))) {
      video = files.filter(Footage::isVideo).sorted().findFirst().orElseThrow();
    }
    try (FrameReader reader = FrameReader.open(Footage.video(video))) {
      assertThatThrownBy(() -> read(20, i -> reader.next().picture()))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("no palm", "see no hand");
    }
  }

  @Test
  void aMovingPalmGivesItsOwnPulseAndNotTheRooms() {
    Picture hand = first("black-cloth.jpg");
    Random random = new Random(1);
    Traces traces =
        read(
            180,
            i -> {
              double t = i / RATE_HZ;
              double palm = 1 + 0.005 * Math.sin(2 * Math.PI * 67 / 60 * t);
              double room = 1 + 0.02 * Math.sin(2 * Math.PI * 104 / 60 * t);
              Pose pose =
                  new Pose(120 + 25 * Math.sin(0.5 * t), 130, 0.33, 0.3 * Math.sin(0.4 * t));
              return Pictures.paint(
                  240,
                  200,
                  (x, y, c) -> {
                    double skin = pose.level(hand, x, y, c);
                    boolean isHand = pose.level(hand, x, y, 0) > 70;
                    return (isHand ? skin * palm : 215 * room) + random.nextDouble(-2, 2);
                  });
            });
    assertThat(traces.tracked()).containsOnly(true);
    assertThat(strongestBpm(traces.regions().get("palm").green())).isCloseTo(67, within(1.5));
  }

  @Test
  void theGridTurnsAndMovesWithTheHand() {
    Picture hand = first("black-cloth.jpg");
    try (RegionSampler sampler = new PalmSampler()) {
      List<Disc> corners = new ArrayList<>();
      for (int i = 0; i <= 30; i++) {
        Pose pose = new Pose(130 + i, 140, 0.33, i * Math.PI / 60);
        Picture scene = Pictures.paint(300, 260, (x, y, c) -> pose.level(hand, x, y, c));
        Polygon cell =
            sampler.sample(Frame.of(scene, i / RATE_HZ)).regions().get(1).pieces().get(0);
        corners.add(pose.inPicture(cell.centreX(), cell.centreY()));
      }
      assertThat(corners)
          .allSatisfy(
              corner ->
                  assertThat(corner.distanceTo(corners.get(0))).isLessThan(PALM.radius() / 6));
    }
  }

  @Test
  void ofTwoHandsTheLargerIsFollowedAndTheOtherNeverTakenForIt() {
    Picture hand = first("black-cloth.jpg");
    Pose large = new Pose(90, 130, 0.33, 0);
    Pose small = new Pose(300, 130, 0.26, 0);
    Picture both =
        Pictures.paint(400, 200, (x, y, c) -> (x < 210 ? large : small).level(hand, x, y, c));
    Picture one = Pictures.paint(400, 200, (x, y, c) -> x < 210 ? 30 : small.level(hand, x, y, c));
    Traces traces = read(12, i -> i >= 3 && i < 9 ? one : both);
    assertThat(IntStream.range(0, 12).filter(i -> traces.tracked()[i]))
        .containsExactly(0, 1, 2, 9, 10, 11);
    assertThat(traces.notes()).singleElement().asString().contains("several hands");
  }

  @Test
  void aHandBeforeAGreenScreenIsMeasuredAndNotTheScreen() {
    Picture hand = first("black-cloth.jpg");
    Pose pose = new Pose(160, 130, 0.2, 0);
    int[] screen = {10, 180, 60};
    Picture scene =
        Pictures.paint(
            320,
            240,
            (x, y, c) -> pose.level(hand, x, y, 0) > 70 ? pose.level(hand, x, y, c) : screen[c]);
    assertThat(read(1, i -> scene).regions().get("palm").red()[0]).isGreaterThan(150);
  }

  @Test
  void aRealGreenPalmThatFillsTheFrameIsFoundWithAWarning() {
    Picture hand = first("green-on-black.png");
    Pose pose = new Pose(120, 90, 1.5, 0);
    Traces traces = read(1, i -> Pictures.paint(240, 180, (x, y, c) -> pose.level(hand, x, y, c)));
    assertThat(traces.notes()).singleElement().asString().contains("fills the frame");
  }

  /** Where the labelled palm is put in a scene, how it is scaled and how it is turned. */
  private record Pose(double x, double y, double scale, double cos, double sin) {
    Pose(double x, double y, double scale, double radians) {
      this(x, y, scale, Math.cos(radians), Math.sin(radians));
    }

    Disc inPicture(double atX, double atY) {
      double u = (atX - x) / scale;
      double v = (atY - y) / scale;
      return new Disc(PALM.x() + cos * u + sin * v, PALM.y() - sin * u + cos * v, 0);
    }

    double level(Picture picture, int atX, int atY, int colour) {
      Disc at = inPicture(atX + 0.5, atY + 0.5);
      boolean inside =
          at.x() >= 0 && at.y() >= 0 && at.x() < picture.width() && at.y() < picture.height();
      return inside ? Pictures.level(picture, (int) at.x(), (int) at.y(), colour) : 30;
    }
  }

  /** The peak of the plain Fourier transform of the trace's differences. */
  private static double strongestBpm(double[] trace) {
    double best = 0;
    double bestPower = 0;
    for (int tenths = 450; tenths <= 1800; tenths++) {
      double real = 0;
      double imaginary = 0;
      for (int i = 1; i < trace.length; i++) {
        double phase = 2 * Math.PI * tenths / 600 * i / RATE_HZ;
        real += (trace[i] - trace[i - 1]) * Math.cos(phase);
        imaginary += (trace[i] - trace[i - 1]) * Math.sin(phase);
      }
      if (Math.hypot(real, imaginary) > bestPower) {
        bestPower = Math.hypot(real, imaginary);
        best = tenths / 10.0;
      }
    }
    return best;
  }

  private static Disc centre(FrameColours found) {
    Polygon middle = found.regions().get(1 + RegionGrid.NAMES.size() / 2).pieces().get(0);
    return new Disc(middle.centreX(), middle.centreY(), 0);
  }

  private static List<FrameColours> follow(String name) {
    List<FrameColours> track = new ArrayList<>();
    try (FrameReader reader = FrameReader.open(footage(name));
        RegionSampler sampler = new PalmSampler()) {
      for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
        track.add(sampler.sample(frame));
      }
    }
    return track;
  }

  private static Traces read(int frames, IntFunction<Picture> pictures) {
    try (Tracer tracer = new Tracer(Path.of("scene"), RegionSettings.PALM, Skin.PALM, Map.of())) {
      for (int i = 0; i < frames; i++) {
        tracer.add(Frame.of(pictures.apply(i), i / RATE_HZ));
      }
      return tracer.finish(List.of());
    }
  }

  private static Picture mirrored(Picture picture) {
    return Pictures.paint(
        picture.width(),
        picture.height(),
        (x, y, c) -> Pictures.level(picture, picture.width() - 1 - x, y, c));
  }

  private static Picture first(String name) {
    try (FrameReader reader = FrameReader.open(footage(name))) {
      return reader.next().picture();
    }
  }

  private static Footage footage(String name) {
    Path file = TestData.folder("hands").resolve(name);
    return Footage.isVideo(file)
        ? Footage.video(file)
        : Footage.images(file, List.of(file), new double[1]);
  }
}
