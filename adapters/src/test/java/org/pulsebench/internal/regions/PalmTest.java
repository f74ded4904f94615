package org.pulsebench.internal.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pulsebench.internal.regions.LitHands.hand;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.video.Footage;
import org.pulsebench.internal.video.Picture;
import org.pulsebench.internal.video.Pictures;

class PalmTest {
  private static final double RATE_HZ = 50;

  @TempDir Path folder;

  @Test
  void theDiscSitsOnThePalmRatherThanFingersOrReflections() {
    Disc disc = PalmFinder.find(Pictures.frame(hand(70, 150), 0)).get(0).disc();
    assertThat(disc.distanceTo(new Disc(70.5, 70.5, 0))).isLessThan(2);
    assertThat(disc.radius()).isBetween(27.0, 31.0);
  }

  @Test
  void aSwayingPalmGivesItsOwnLevelInEveryFrame() {
    IntFunction<Double> level = i -> 150 + Math.rint(3 * Math.sin(2 * Math.PI * 1.2 * i / RATE_HZ));
    Traces traces = read(100, i -> hand(70 + 8 * Math.sin(i / RATE_HZ * 3), level.apply(i)));
    assertThat(traces.regions().get("palm").green())
        .containsExactly(IntStream.range(0, 100).mapToDouble(level::apply).toArray(), within(0.01));
  }

  @Test
  void framesWithoutTheHandAreUntracked() {
    Traces traces = read(30, i -> hand(70, i == 0 || (i >= 12 && i < 20) ? 3 : 150));
    assertThat(IntStream.range(0, 30).filter(i -> !traces.tracked()[i]))
        .containsExactly(0, 12, 13, 14, 15, 16, 17, 18, 19);
  }

  @Test
  void aCreasedPalmThatFillsTheFrameIsFoundWithAWarning() {
    Traces traces = read(2, i -> green((x, y, c) -> (x + y) % 24 < 4 ? 130 : 160));
    assertThat(traces.regions().get("palm").green()[0]).isCloseTo(155, within(1.0));
    assertThat(traces.notes()).singleElement().asString().contains("fills the frame");
  }

  @Test
  void greenLightOnAWallIsNoPalm() {
    Random random = new Random(1);
    List<Pictures.Paint> walls =
        List.of(
            (x, y, c) -> 140 + x / 2.0 + 3 * random.nextGaussian(),
            (x, y, c) -> 200 * Math.exp(-Math.pow(Math.hypot(x - 70, y - 60) / 30, 2)),
            (x, y, c) -> 200 * Math.exp(-Math.pow(Math.hypot(x - 70, y - 60) / 90, 2)),
            (x, y, c) -> Math.hypot(x - 70, y - 60) < 9 ? 150 : 3,
            (x, y, c) -> Math.abs(x + y - 130) < 30 && Math.abs(x - y) < 40 ? 150 : 3,
            (x, y, c) -> x > 100 ? 150 : 3);
    for (Pictures.Paint wall : walls) {
      assertThatThrownBy(() -> read(1, i -> green(wall)))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("no palm", "nothing like a hand");
    }
  }

  @Test
  void ofTwoHandsTheLargerIsFollowedAndTheOtherNeverTakenForIt() {
    IntFunction<Pictures.Paint> scene =
        i ->
            (x, y, c) -> {
              boolean large = (i < 10 || i >= 20) && LitHands.covers(x - 40, y);
              return large ? 150 : LitHands.covers(1.3 * (x - 120), 1.3 * y) ? 170 : 3;
            };
    Traces traces = read(30, i -> green(scene.apply(i)));
    assertThat(IntStream.range(0, 30).filter(i -> !traces.tracked()[i]))
        .containsExactly(10, 11, 12, 13, 14, 15, 16, 17, 18, 19);
    assertThat(traces.regions().get("palm").green()[29]).isCloseTo(150, within(0.01));
    assertThat(traces.notes()).singleElement().asString().contains("several hands");
  }

  @Test
  void theRoomsLightAfterAGreenPalmIsUntracked() {
    Picture room = Pictures.paint(160, 120, (x, y, c) -> 180);
    Traces traces = read(20, i -> i < 10 ? hand(70, 150) : room);
    assertThat(IntStream.range(0, 20).filter(i -> traces.tracked()[i]).max()).hasValue(9);
  }

  @Test
  void darknessIsRefused() {
    Random random = new Random(1);
    assertThatThrownBy(() -> read(3, i -> Pictures.paint(80, 60, (x, y, c) -> random.nextInt(12))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("palm.avi", "no palm", "dark throughout");
  }

  private static Picture green(Pictures.Paint level) {
    return Pictures.paint(160, 120, (x, y, c) -> c == 1 ? level.level(x, y, c) : 3);
  }

  private Traces read(int frames, IntFunction<Picture> pictures) {
    Path file = Pictures.film(folder.resolve("palm.avi"), RATE_HZ, frames, pictures);
    return VideoTraces.read(Footage.video(file), RegionSettings.PALM);
  }
}
