package org.pulsebench.internal.rough;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pulsebench.testing.SignalOracle.colours;
import static org.pulsebench.testing.SignalOracle.values;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pulsebench.api.Band;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.testing.Pulses;

/** The methods against plain NumPy renderings of their definitions, and against known sources. */
class DefinitionsTest {
  private static final Filtering RAW = new Filtering(false);

  @Test
  void posByRunningSumsEqualsTheSlidingWindowLoop() {
    assertThat(
            new Pos()
                .extract(colours(100), 30, Band.DEFAULT, new Pos.Settings(1.6, false))
                .samples())
        .containsExactly(values("pos"), within(1e-10));
  }

  @Test
  void chromEqualsOverlapAddedHannWindows() {
    assertThat(byDefault(new Chrom(), colours(600)).slice(250, 100).samples())
        .containsExactly(values("chrom"), within(1e-5));
  }

  @Test
  void pbvLgiAndOmitMatchUpToScale() {
    assertThat(
            Samples.pearson(
                byDefault(new Pbv(), colours(600)).slice(250, 100).samples(), values("pbv")))
        .isGreaterThan(0.9999);
    assertThat(
            Samples.pearson(
                new Lgi().extract(colours(100), 30, Band.DEFAULT, RAW).samples(), values("lgi")))
        .isGreaterThan(1 - 1e-9);
    assertThat(
            Samples.pearson(
                new Omit().extract(colours(100), 30, Band.DEFAULT, RAW).samples(), values("omit")))
        .isGreaterThan(1 - 1e-9);
  }

  @Test
  void icaKeepsThePulseAndNotAStrongerToneOutsideTheBand() {
    double[] pulse = Pulses.sampled(Pulses.steady(80), 20, 30).samples();
    double[] tone = Pulses.sampled(Pulses.sine(330), 20, 30).samples();
    double[] noise = Pulses.sampled(Pulses.noisy(t -> 0, 1, 2), 20, 30).samples();
    Rgb sources = new Rgb(pulse, tone, noise);
    Rgb mixed =
        new Rgb(
                Channels.mix(sources, -0.3, 1, 0.9),
                Channels.mix(sources, -0.8, 2, 0.5),
                Channels.mix(sources, -0.5, 0.3, 0.7))
            .map(channel -> Arrays.stream(channel).map(value -> 100 + value).toArray());
    assertThat(Samples.pearson(new Ica().extract(mixed, 30, Band.DEFAULT, RAW).samples(), pulse))
        .isGreaterThan(0.98);
  }

  @Test
  void emdSeparatesTwoTonesAndLosesNothing() {
    double[] fast = Pulses.sampled(Pulses.sine(240), 10, 100).samples();
    double[] slow = Pulses.sampled(Pulses.sine(30), 10, 100).samples();
    double[] rest = IntStream.range(0, 1000).mapToDouble(i -> fast[i] + slow[i]).toArray();
    double[][] modes = new double[2][1000];
    new Emd(1000, 10).addModes(rest, modes, 1);
    assertThat(Samples.pearson(modes[0], fast)).isGreaterThan(0.995);
    assertThat(Samples.pearson(modes[1], slow)).isGreaterThan(0.95);
    Arrays.setAll(rest, i -> rest[i] + modes[0][i] + modes[1][i] - slow[i]);
    assertThat(rest).containsExactly(fast, within(1e-12));
  }

  @Test
  void eemdRemovesTheBaselineAndKeepsTheShapeAndTheMean() {
    double[] pulse = Pulses.sampled(Pulses.steady(70), 20, 100).samples();
    double[] green =
        IntStream.range(0, 2000)
            .mapToDouble(i -> 120 - pulse[i] + 2 * Math.sin(i / 170.0))
            .toArray();
    double[] level =
        new GreenEemd()
            .extract(new Rgb(green, green, green), 100, Band.DEFAULT, new GreenEemd().defaults())
            .samples();
    assertThat(Samples.pearson(level, pulse)).isGreaterThan(0.95);
    assertThat(Samples.mean(level)).isCloseTo(Samples.mean(green), within(0.1));
  }

  private static <S extends Record> Signal byDefault(RoughMethod<S> method, Rgb colours) {
    return method.extract(colours, 30, Band.DEFAULT, method.defaults());
  }
}
