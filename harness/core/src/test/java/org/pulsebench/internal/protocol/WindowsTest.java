package org.pulsebench.internal.protocol;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Traces;
import org.pulsebench.testing.Pulses;

class WindowsTest {
  private final double[] times = Pulses.times(900, 30);
  private final Traces face = Pulses.face(Pulses.steady(70), times);
  private final Reference label = Pulses.contact(Pulses.steady(70), times);

  @ParameterizedTest
  @CsvSource({
    "0, 30, 0",
    "1, 30, 0",
    "5, 30, 0",
    "299, 30, 0",
    "300, 30, 1",
    "329, 30, 1",
    "330, 30, 2",
    "299, 100, 0",
    "300, 100, 1",
    "300, 20, 1"
  })
  void tenSecondsOfFramesGiveOneWindowThoughTheirTimesAreRounded(
      int frames, double rateHz, int windows) {
    double[] rounded =
        Arrays.stream(Pulses.times(frames, 30)).map(t -> Math.rint(t * 1e4) / 1e4).toArray();
    Clip clip =
        Clip.of(
            Pulses.face(Pulses.steady(70), rounded),
            Pulses.contact(Pulses.steady(70), rounded),
            rateHz);
    assertThat(Windows.cut(clip, 10, 1, 0, false).list()).hasSize(windows);
  }

  @Test
  void windowsWithoutAFaceAreLeftOutAndCounted() {
    Arrays.fill(face.tracked(), 390, 480, false);
    Windows windows = cut(0);
    assertThat(windows.list())
        .extracting(Window::from)
        .containsExactly(0, 30, 60, 90, 480, 510, 540, 570, 600);
    assertThat(windows.dropped()).isEqualTo(Map.of(Windows.UNTRACKED, 12));
    assertThat(Clip.of(face, label, 30).usableSpans())
        .containsExactly(new Span(0, 390), new Span(480, 420));
  }

  @Test
  void aBlackFirstFrameAndShortDropsAreBridged() {
    double[] green = requireNonNull(face.regions().get("face")).green();
    for (int frame : new int[] {0, 400, 401, 402, 403, 404, 405, 899}) {
      face.tracked()[frame] = false;
      green[frame] = 0;
    }
    assertThat(cut(0).list()).hasSize(21);
    assertThat(Arrays.stream(Clip.of(face, label, 30).frames().region("face").green()))
        .allMatch(value -> value > 128 && value < 131);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 0.5})
  void aMissingOrStuckReferenceCostsItsWindows(double value) {
    Arrays.fill(label.pulse().values(), 0, 90, value);
    assertThat(cut(0).dropped()).isEqualTo(Map.of(Windows.NO_REFERENCE, 3));
  }

  @Test
  void aHoleInAMethodsOutputDropsNoWindowAndIsNotMended() {
    double[] theirs = label.pulse().values().clone();
    theirs[450] = Double.NaN;
    Clip clip =
        Clip.of(
            new Traces(times, face.tracked(), Map.of(), Map.of("theirs", theirs), List.of()),
            label,
            30);
    assertThat(Windows.cut(clip, 10, 1, 0, false)).isEqualTo(cut(0));
    assertThat(clip.frames().column("theirs").samples()[450]).isNaN();
  }

  @Test
  void contextStopsAtTheEndsAndAtGaps() {
    Arrays.fill(face.tracked(), 420, 480, false);
    List<Window> windows = cut(2).list();
    assertThat(windows.get(0).seen()).isEqualTo(new Span(0, 360));
    assertThat(windows.get(3).seen()).isEqualTo(new Span(30, 390));
  }

  @Test
  void aProtocolThatNeedsTheOximeterDropsWindowsWithoutIt() {
    assertThat(Windows.cut(Clip.of(face, label, 30), 10, 1, 0, true).dropped())
        .isEqualTo(Map.of(Windows.NO_OXIMETER, 21));
  }

  @Test
  void anAbsurdDurationIsRefusedAtOnce() {
    assertThatThrownBy(() -> Clip.of(Pulses.face(t -> 0, new double[] {0, 1e9}), label, 30))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("limit");
  }

  private Windows cut(double contextSeconds) {
    return Windows.cut(Clip.of(face, label, 30), 10, 1, contextSeconds, false);
  }
}
