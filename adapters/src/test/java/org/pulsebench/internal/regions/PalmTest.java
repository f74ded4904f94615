package org.pulsebench.internal.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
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
    Disc disc = PalmFinder.find(Pictures.frame(hand(70, 150), 0)).orElseThrow().disc();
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
  void aPalmThatFillsTheFrameIsFound() {
    Picture lit = Pictures.paint(80, 60, (x, y, c) -> c == 1 ? 140 + x / 2.0 : 10);
    assertThat(read(2, i -> lit).regions().get("palm").green()[0]).isCloseTo(160, within(1.0));
  }

  @Test
  void darknessIsRefused() {
    Random random = new Random(1);
    assertThatThrownBy(() -> read(3, i -> Pictures.paint(80, 60, (x, y, c) -> random.nextInt(12))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("palm.avi", "no lit palm");
  }

  private Traces read(int frames, IntFunction<Picture> pictures) {
    Path file = Pictures.film(folder.resolve("palm.avi"), RATE_HZ, frames, pictures);
    return VideoTraces.read(Footage.video(file), RegionSettings.PALM);
  }

  /** A palm of radius 30 with four fingers and a wrist, beside a small bright reflection. */
  private static Picture hand(double centre, double level) {
    return Pictures.paint(
        160,
        120,
        (x, y, colour) -> {
          double across = x - centre;
          boolean palm = Math.hypot(across, y - 70) < 30;
          boolean finger = y > 8 && y < 70 && Math.abs(across) < 28 && (across + 28) % 15 < 10;
          boolean wrist = y > 70 && Math.abs(across) < 15;
          boolean reflection = Math.hypot(x - 145, y - 20) < 5;
          return colour != 1 ? 3 : palm || finger || wrist ? level : reflection ? 1.5 * level : 3;
        });
  }
}
