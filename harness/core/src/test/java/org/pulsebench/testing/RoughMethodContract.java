package org.pulsebench.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.signal.Samples;

/** What every rough method must do. A plug-in's test extends this and names its method. */
public abstract class RoughMethodContract {
  protected abstract RoughMethod<?> method();

  /** The method's waveform under its default settings. */
  protected final Signal extract(Rgb colours, double rateHz) {
    return withDefaults(method(), colours, rateHz);
  }

  @Test
  void isInstalledUnderAKebabCaseName() {
    assertThat(method().name()).matches("[a-z0-9]+(-[a-z0-9]+)*");
    assertThat(method().description()).isNotBlank();
    assertThat(Plugins.roughMethods().get(method().name())).hasSameClassAs(method());
  }

  @ParameterizedTest
  @CsvSource({"20, 72", "30, 48", "30, 72", "30, 150", "100, 72"})
  void risesWithBloodVolumeAtAnyRate(double rateHz, double bpm) {
    Signal volume = Pulses.sampled(Pulses.sine(bpm), 10, rateHz);
    Signal pulse = extract(Pulses.skin(volume.samples(), 0.02, 1), rateHz);
    assertThat(pulse.rateHz()).isEqualTo(rateHz);
    assertThat(pulse.length()).isEqualTo(volume.length());
    assertThat(Samples.pearson(pulse.samples(), volume.samples())).isGreaterThan(0.9);
  }

  @Test
  void doesNotFadeAtTheEdges() {
    Signal pulse = extract(skin(), 30);
    double middle = Samples.sd(pulse.slice(100, 100).samples());
    assertThat(Samples.sd(pulse.slice(0, 25).samples()) / middle).isBetween(0.7, 1.3);
    assertThat(Samples.sd(pulse.slice(275, 25).samples()) / middle).isBetween(0.7, 1.3);
  }

  @Test
  void repeatsItselfAndLeavesItsInputAlone() {
    Rgb colours = skin();
    assertThat(extract(colours, 30).samples()).isEqualTo(extract(colours, 30).samples());
    assertThat(colours).usingRecursiveComparison().isEqualTo(skin());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 255})
  void findsNothingInAStillPicture(double level) {
    double[] still = new double[300];
    Arrays.fill(still, level);
    assertThat(Samples.varies(extract(new Rgb(still, still, still), 30).samples())).isFalse();
  }

  @Test
  void staysFiniteOnShortGreyAndOneColourInput() {
    for (int length : new int[] {1, 2, 5, 47, 300}) {
      Rgb colours = skin().map(channel -> Arrays.copyOf(channel, length));
      double[] green = colours.green();
      double[] black = new double[length];
      for (Rgb input :
          List.of(colours, new Rgb(green, green, green), new Rgb(black, green, black))) {
        assertThat(Arrays.stream(extract(input, 30).samples()))
            .hasSize(length)
            .allMatch(Double::isFinite);
      }
    }
  }

  private static Rgb skin() {
    return Pulses.skin(Pulses.sampled(Pulses.sine(72), 10, 30).samples(), 0.02, 1);
  }

  private static <S extends Record> Signal withDefaults(
      RoughMethod<S> method, Rgb colours, double rateHz) {
    return method.extract(colours, rateHz, Band.DEFAULT, method.defaults());
  }
}
