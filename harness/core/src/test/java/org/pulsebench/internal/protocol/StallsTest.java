package org.pulsebench.internal.protocol;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Traces;
import org.pulsebench.testing.Pulses;

class StallsTest {
  private static final DoubleUnaryOperator PULSE = Pulses.steady(77);

  @ParameterizedTest
  @CsvSource({"30, 7, 14", "25, 12, 13", "60, 4, 25", "15, 22, 30"})
  void aPaddedStallCostsTheWindowsThatTheSameGapWould(int fps, int from, int to) {
    Traces padded = shown(fps, i -> i >= from * fps && i < to * fps ? from * fps - 1 : i);
    Traces gap = shown(fps, i -> i);
    Arrays.fill(gap.tracked(), from * fps, to * fps, false);
    assertThat(cut(padded)).isEqualTo(cut(gap));
    assertThat(cut(padded).dropped()).containsKey(Windows.UNTRACKED);
  }

  @Test
  void aStallIsSeenThroughAGlidingOutlineAndKeyFrames() {
    Traces traces = shown(30, i -> i >= 300 && i < 480 ? 299 : i);
    double[] green = requireNonNull(traces.regions().get("face")).green();
    for (int i = 300; i < 480; i++) {
      green[i] += 0.2 * (1 - Math.exp((300 - i) / 30.0)) + (i % 12 == 6 ? 0.04 : 0);
    }
    assertThat(Stalls.in(traces))
        .singleElement()
        .matches(stall -> Math.abs(stall.from() - 300) < 10 && Math.abs(stall.end() - 480) < 10);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6, 900})
  void paddingToAHigherRateAndAStillPictureAreNoStall(int repeats) {
    assertThat(Stalls.in(shown(30, i -> i - i % repeats))).isEmpty();
  }

  @Test
  void aStallInPaddedVideoIsStillOne() {
    assertThat(Stalls.in(shown(30, i -> i >= 300 && i < 450 ? 297 : i - i % 3))).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {42, 60, 90})
  void aPulseOfOneOrTwoLevelsRestsBetweenBeatsWithoutStalling(double bpm) {
    Traces face =
        Pulses.face(t -> 1.5 * Pulses.steady(bpm).applyAsDouble(t), Pulses.times(900, 30));
    Rgb whole =
        requireNonNull(face.regions().get("face"))
            .map(channel -> Arrays.stream(channel).map(Math::rint).toArray());
    assertThat(Stalls.in(with(face, whole))).isEmpty();
  }

  @Test
  void aLoneWhiteFrameIsBridgedAndCounted() {
    Traces face = shown(30, i -> i);
    requireNonNull(face.regions().get("face")).green()[400] = 255;
    assertThat(Arrays.stream(EvenTraces.of(face, 30).frames().region("face").green()))
        .allMatch(green -> green > 128 && green < 131);
    assertThat(EvenTraces.misreadNotes(face)).singleElement().asString().startsWith("1 lone");
  }

  /** Thirty seconds in which each frame shows the picture of some frame. */
  private static Traces shown(int fps, IntUnaryOperator picture) {
    double[] times = Pulses.times(30 * fps, fps);
    Rgb skin = Pulses.skin(Pulses.at(PULSE, times), 0.03, 2);
    return with(
        Pulses.face(PULSE, times),
        skin.map(x -> IntStream.range(0, x.length).map(picture).mapToDouble(i -> x[i]).toArray()));
  }

  private static Traces with(Traces face, Rgb skin) {
    return new Traces(
        face.timesSeconds(), face.tracked(), Map.of("face", skin), Map.of(), List.of());
  }

  private static Windows cut(Traces traces) {
    Reference label = Pulses.contact(PULSE, Pulses.times(900, 30));
    return Windows.cut(
        Clip.of(traces, label, 30), WindowRules.sliding(5, 0.7, false, Band.DEFAULT));
  }
}
