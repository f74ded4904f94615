package org.pulsebench.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Series;
import org.pulsebench.api.Traces;
import org.pulsebench.testing.Pulses;

class WindowRulesTest {
  private static final WindowRules WAVEFORM = WindowRules.sliding(10, 5, false, Band.DEFAULT);
  private static final WindowRules OXIMETER = WindowRules.sliding(10, 5, true, Band.DEFAULT);
  private static final WindowRules WHOLE = new WindowRules(10, 1, 0, true, false, Band.DEFAULT, 0);
  private static final DoubleUnaryOperator PULSE = Pulses.steady(75);

  private final Traces face = Pulses.face(PULSE, Pulses.times(1200, 30));

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.2})
  void aRateAloneServesEveryWindowUnderTheOximeterSetting(double rateHz) {
    Clip clip = clip(rates(t -> 75, rateHz));
    assertThat(clip.hasWaveform()).isFalse();
    assertThat(Windows.cut(clip, OXIMETER).list()).hasSize(7);
    assertThat(clip.oximeterBpm(0, 300)).isEqualTo(75);
    assertThatThrownBy(() -> Windows.cut(clip, WAVEFORM))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("heart_rate.reference: oximeter");
  }

  @Test
  void aLoneFaultInTheRatesIsBridgedAndALongOneIsAGap() {
    Clip clip = clip(rates(t -> t == 3 ? 255 : t >= 21 && t < 27 ? 0 : 75, 1));
    assertThat(Windows.cut(clip, OXIMETER).list())
        .extracting(Window::from)
        .containsExactly(0, 150, 300, 900);
    assertThat(clip.oximeterBpm(0, 300)).isEqualTo(75);
  }

  @Test
  void noWindowSpansAStrapsLostContactWhetherOrNotItIsMarked() {
    double[] before = beats(0.5, 21);
    double[] after = beats(24.5, 40);
    double[] joined = DoubleStream.concat(Arrays.stream(before), Arrays.stream(after)).toArray();
    for (List<double[]> runs :
        List.of(List.of(before, after), List.of(joined), List.of(before, beats(21.3, 40)))) {
      Clip clip = clip(Reference.ofBeats(runs));
      Windows windows = Windows.cut(clip, WAVEFORM);
      assertThat(windows.list()).extracting(Window::from).containsExactly(0, 150, 300, 750, 900);
      assertThat(windows.dropped()).isEqualTo(Map.of(Windows.NO_REFERENCE, 2));
      assertThat(clip.beatsSeconds(150, 300)[0]).isCloseTo(0.3, within(1e-9));
      assertThat(clip.oximeterBpm(150, 300)).isCloseTo(75, within(1e-9));
    }
  }

  @Test
  void aFingerOffTheSensorCostsItsWindows() {
    DoubleUnaryOperator ambient = Pulses.noisy(t -> 900, 4, 1);
    Reference label =
        contact(
            t -> t > 16 && t < 24 ? ambient.applyAsDouble(t) : 5e4 + 300 * PULSE.applyAsDouble(t));
    assertThat(Windows.cut(clip(label), WAVEFORM).dropped())
        .isEqualTo(Map.of(Windows.NO_REFERENCE, 3));
  }

  @Test
  void aWholeRecordingIsOneWindowAndARaggedEndIsNoGap() {
    assertThat(Windows.cut(clip(contact(PULSE)), WHOLE))
        .extracting(Windows::list, Windows::dropped)
        .containsExactly(List.of(new Window(0, 1200, new Span(0, 1200))), Map.of());
    Windows ragged = Windows.cut(clip(Pulses.contact(PULSE, Pulses.times(1185, 30))), WHOLE);
    assertThat(ragged.list()).extracting(Window::count).containsExactly(1185);
    assertThat(ragged.dropped()).isEmpty();
  }

  @Test
  void aGapLeavesAWholeRecordingItsLongestStretchAndTheRestIsCounted() {
    assertThat(Windows.cut(clip(contact(t -> 1)), WHOLE).dropped())
        .isEqualTo(Map.of(Windows.NO_REFERENCE, 1));
    Arrays.fill(face.tracked(), 300, 360, false);
    Windows windows = Windows.cut(clip(contact(PULSE)), WHOLE);
    assertThat(windows.list()).containsExactly(new Window(360, 840, new Span(360, 840)));
    assertThat(windows.dropped()).isEqualTo(Map.of(Windows.BEYOND_GAP, 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {32, 230})
  void aReferenceOutsideTheBandIsNotScoredUntilTheBandHoldsIt(double bpm) {
    Clip wave = clip(contact(Pulses.steady(bpm)));
    assertThat(Windows.cut(wave, WAVEFORM).dropped()).isEqualTo(Map.of(Windows.OUTSIDE_BAND, 7));
    assertThat(Windows.cut(clip(rates(t -> bpm, 1)), OXIMETER).dropped())
        .isEqualTo(Map.of(Windows.OUTSIDE_BAND, 7));
    assertThat(Windows.cut(wave, WindowRules.sliding(10, 5, false, new Band(25, 260))).dropped())
        .isEmpty();
  }

  @Test
  void aLimitOnQualityLeavesOutTheWindowsOfAnUnreadableReference() {
    DoubleUnaryOperator swamped = Pulses.noisy(t -> 0, 1, 3);
    double[] level = {0};
    Clip clip =
        clip(
            contact(
                t -> {
                  if (t < 20) {
                    return PULSE.applyAsDouble(t) + 0.03 * swamped.applyAsDouble(t);
                  }
                  level[0] = 0.96 * level[0] + 0.08 * swamped.applyAsDouble(t);
                  return level[0];
                }));
    assertThat(Windows.cut(clip, WAVEFORM).list()).hasSize(7);
    Windows strict = Windows.cut(clip, new WindowRules(10, 10, 0, false, false, Band.DEFAULT, 0.5));
    assertThat(strict.list()).extracting(Window::from).containsExactly(0, 300);
    assertThat(strict.dropped()).isEqualTo(Map.of(Windows.POOR_REFERENCE, 2));
  }

  private Clip clip(Reference reference) {
    return Clip.of(face, reference, 30);
  }

  private static Reference contact(DoubleUnaryOperator wave) {
    return Pulses.contact(wave, Pulses.times(2400, 60));
  }

  private static Reference rates(DoubleUnaryOperator bpm, double rateHz) {
    return Reference.ofRates(Series.evenly(Pulses.sampled(bpm, 40, rateHz).samples(), rateHz));
  }

  private static double[] beats(double fromSeconds, double toSeconds) {
    return DoubleStream.iterate(fromSeconds, t -> t < toSeconds, t -> t + 0.8).toArray();
  }
}
