package org.pulsebench.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.rough.Pbv;
import org.pulsebench.internal.rough.Pos;
import org.pulsebench.testing.Pulses;

class PulseSearchTest {
  private static final Path FILE = Path.of("clip");
  private static final List<RoughCandidate> DEFAULTS = List.of(rough(new Pos()), rough(new Pbv()));
  private static final DoubleUnaryOperator PULSE = Pulses.steady(81);

  @Test
  void theBetterMethodWinsThoughTheFirstFindsAPulseToo() {
    RoughCandidate poor = fixed("poor", Pulses.noisy(Pulses.sine(81), 1.5, 1));
    RoughCandidate good = fixed("good", Pulses.noisy(Pulses.sine(81), 0.1, 1));
    PulseSearch search =
        new PulseSearch(FILE, Pulses.face(PULSE, Pulses.times(300, 30)), Band.DEFAULT);
    assertThat(search.best(List.of(poor)).estimate().hrBpm()).isNotNull();
    assertThat(search.best(List.of(poor, good)).estimate().method()).isEqualTo("good");
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "2, 0.3", "95, 0.8"})
  void aFingertipInWhichOnlyRedPulsesIsRead(double green, double noise) {
    Estimate estimate =
        colours(
            t -> 230 - 2 * PULSE.applyAsDouble(t),
            Pulses.noisy(t -> green, noise, 1),
            Pulses.noisy(t -> green + 3, noise + 0.02, 2));
    assertThat(estimate.hrBpm()).isCloseTo(81, within(0.2));
    assertThat(estimate.method()).isEqualTo("red of face");
  }

  @Test
  void aFingertipThatSaturatesRedIsReadFromGreen() {
    assertThat(colours(t -> 255, t -> 30 - PULSE.applyAsDouble(t), t -> 0).hrBpm())
        .isCloseTo(81, within(0.2));
  }

  @Test
  void aFingertipLiftedOffTheCameraIsAGap() {
    DoubleUnaryOperator room = Pulses.noisy(t -> 90, 0.5, 1);
    DoubleUnaryOperator dark = t -> t > 10 && t < 17 ? room.applyAsDouble(t) : 1;
    Estimate estimate =
        colours(
            t -> t > 10 && t < 17 ? room.applyAsDouble(t) : 230 - 2 * PULSE.applyAsDouble(t),
            dark,
            dark);
    assertThat(estimate.hrBpm()).isCloseTo(81, within(0.2));
    assertThat(estimate.beatsS()).noneMatch(time -> time > 10 && time < 17);
  }

  @Test
  void aFlickeringLampOnAFaceIsNotTakenFromOneColour() {
    DoubleUnaryOperator lamp = t -> 1 + 0.02 * Pulses.sine(120).applyAsDouble(t);
    Estimate estimate =
        colours(
            Pulses.noisy(
                t -> lamp.applyAsDouble(t) * (180 - 0.6 * PULSE.applyAsDouble(t)), 0.05, 1),
            Pulses.noisy(t -> lamp.applyAsDouble(t) * (130 - PULSE.applyAsDouble(t)), 0.05, 2),
            Pulses.noisy(
                t -> lamp.applyAsDouble(t) * (105 - 0.55 * PULSE.applyAsDouble(t)), 0.05, 3));
    assertThat(estimate.hrBpm()).isCloseTo(81, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({"32, --min-bpm", "236, --max-bpm"})
  void aPulseOutsideTheBandIsNamedAndNotFoldedIntoIt(int bpm, String option) {
    DoubleUnaryOperator pulse = Pulses.steady(bpm);
    for (Estimate estimate :
        List.of(
            column(pulse, 36, 60),
            colours(
                t -> 180 - 0.6 * pulse.applyAsDouble(t),
                t -> 130 - pulse.applyAsDouble(t),
                t -> 105 - 0.55 * pulse.applyAsDouble(t)))) {
      assertThat(estimate.hrBpm()).isNull();
      assertThat(estimate.notes()).singleElement().asString().contains(bpm + " bpm", option);
    }
  }

  @Test
  void aSpellOutsideTheBandIsLeftOut() {
    Estimate estimate = column(t -> Pulses.beat(t < 36 ? t : 36 + (t - 36) * 0.55), 60, 50);
    assertThat(estimate.hrBpm()).isCloseTo(60, within(0.3));
    assertThat(estimate.notes()).anyMatch(note -> note.contains("33 bpm, for 24 s"));
  }

  @ParameterizedTest
  @CsvSource({"64, 2000, 9", "200, 0, 0"})
  void noBeatIsInventedWhileTheFingerIsOff(double rateHz, double level, double noise) {
    DoubleUnaryOperator off = Pulses.noisy(t -> level, noise, 1);
    Estimate estimate =
        column(
            t -> t > 12 && t < 27 ? off.applyAsDouble(t) : 7e4 + 500 * PULSE.applyAsDouble(t),
            40,
            rateHz);
    assertThat(estimate.hrBpm()).isCloseTo(81, within(0.1));
    assertThat(estimate.sdnnMs()).isLessThan(3);
    assertThat(estimate.usedSeconds()).isCloseTo(25, within(0.5));
    assertThat(estimate.beatsS()).noneMatch(time -> time > 12 && time < 27);
  }

  @Test
  void rawCountsWithLoneZerosAreTurnedOverAndBridged() {
    Estimate estimate =
        column(
            t -> Math.round(80 * t) % 200 == 77 ? 0 : 6e4 - 400 * PULSE.applyAsDouble(t), 25, 80);
    assertThat(estimate.sdnnMs()).isLessThan(3);
    assertThat(estimate.beatsS().get(1)).isCloseTo(1.25 * 60 / 81, within(0.02));
    assertThat(String.join("\n", estimate.notes())).contains("10 lone samples", "upside down");
  }

  private static Estimate column(DoubleUnaryOperator wave, double seconds, double rateHz) {
    double[] times = Pulses.times((int) (seconds * rateHz), rateHz);
    Traces traces =
        new Traces(times, tracked(times), Map.of(), Map.of("x", Pulses.at(wave, times)), List.of());
    return new PulseSearch(FILE, UsableTraces.ofColumn(traces, "x", Band.DEFAULT), Band.DEFAULT)
        .best(List.of(new RoughCandidate("x", band -> frames -> frames.column("x"))))
        .estimate();
  }

  private static Estimate colours(
      DoubleUnaryOperator red, DoubleUnaryOperator green, DoubleUnaryOperator blue) {
    double[] times = Pulses.times(900, 30);
    Rgb skin = new Rgb(Pulses.at(red, times), Pulses.at(green, times), Pulses.at(blue, times));
    Traces traces = new Traces(times, tracked(times), Map.of("face", skin), Map.of(), List.of());
    PulseSearch search =
        new PulseSearch(FILE, UsableTraces.ofColours(traces, "face"), Band.DEFAULT);
    return search.best(search.withColours(DEFAULTS, "face", "face")).estimate();
  }

  private static boolean[] tracked(double[] times) {
    boolean[] tracked = new boolean[times.length];
    Arrays.fill(tracked, true);
    return tracked;
  }

  private static RoughCandidate fixed(String name, DoubleUnaryOperator wave) {
    return new RoughCandidate(
        name, band -> frames -> Pulses.sampled(wave, frames.length() / 30.0, 30));
  }

  private static <S extends Record> RoughCandidate rough(RoughMethod<S> method) {
    return new RoughCandidate(
        method.name(),
        band ->
            frames ->
                method.extract(frames.region("face"), frames.rateHz(), band, method.defaults()));
  }
}
