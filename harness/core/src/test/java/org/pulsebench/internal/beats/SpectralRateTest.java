package org.pulsebench.internal.beats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Spectrum;
import org.pulsebench.testing.Pulses;

class SpectralRateTest {
  @ParameterizedTest
  @CsvSource({"96, 174", "174, 96", "108, 186", "186, 108"})
  void clearOfTheDriftTheTallerPeakWinsWhetherItIsFasterOrSlower(double taller, double shorter) {
    Signal wave =
        Pulses.sampled(
            t -> Math.sin(Math.PI * t * taller / 30) + 0.94 * Math.sin(Math.PI * t * shorter / 30),
            10,
            30);

    assertThat(60 * SpectralRate.hz(wave, Spectrum.of(wave, Pulse.TAPER), Band.DEFAULT))
        .isCloseTo(taller, within(0.5));
  }
}
