package org.pulsebench.internal.beats;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pulsebench.testing.SignalOracle.values;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pulsebench.results.Variability;

class IntervalSpectrumTest {
  @Test
  void matchesSciPysLombScargle() {
    Variability found = of(values("beats"));
    assertThat(new double[] {found.lf(), found.lfHf(), found.rfHz()})
        .containsExactly(values("lf_ratio_breathing"), within(1e-7));
    assertThat(found.lf() + found.hf()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aMissedBeatBarelyMovesIt() {
    double[] beats = values("beats");
    double[] missed =
        IntStream.range(0, beats.length).filter(i -> i != 70).mapToDouble(i -> beats[i]).toArray();
    assertThat(of(missed).lf()).isCloseTo(of(beats).lf(), within(0.02));
  }

  @Test
  void tenSecondsCannotHoldIt() {
    assertThat(IntervalSpectrum.of(List.of(new Beats(Arrays.copyOf(values("beats"), 13)))))
        .isNull();
  }

  private static Variability of(double[] beats) {
    return requireNonNull(IntervalSpectrum.of(List.of(new Beats(beats))));
  }
}
