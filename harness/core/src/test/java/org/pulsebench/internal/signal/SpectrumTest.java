package org.pulsebench.internal.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pulsebench.testing.SignalOracle.colours;
import static org.pulsebench.testing.SignalOracle.values;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.pulsebench.testing.Pulses;

class SpectrumTest {
  @Test
  void powerMatchesSciPy() {
    double[] power = new double[65];
    new Fourier(128).power(colours(100).green(), power);
    double[] expected = values("power");
    Arrays.setAll(power, i -> power[i] / expected[i]);
    assertThat(Arrays.stream(power)).allMatch(ratio -> Math.abs(ratio - 1) < 1e-8);
  }

  @Test
  void aTransformAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Fourier fourier = new Fourier(1024);
    double[] samples = values("green");
    double[] power = new double[fourier.bins()];
    fourier.power(samples, power);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 2000; i++) {
      fourier.power(samples, power);
    }
    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / 2000).isZero();
  }

  @Test
  void aLongerSignalIsRefusedRatherThanCut() {
    assertThatThrownBy(() -> new Fourier(1024).power(new double[1025], new double[513]))
        .hasMessageContaining("1025 samples");
  }

  @Test
  void aPeakIsPlacedBetweenBins() {
    Spectrum spectrum = Spectrum.of(Pulses.sampled(Pulses.sine(71.3), 10, 30), 1);
    assertThat(60 * spectrum.peakHz(0.7, 3)).isCloseTo(71.3, within(0.02));
  }
}
