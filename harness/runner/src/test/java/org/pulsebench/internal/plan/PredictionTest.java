package org.pulsebench.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.protocol.Window;

class PredictionTest {
  private final double[] clock = IntStream.range(0, 100).asDoubleStream().toArray();
  private final Frames frames = new Frames(10, 100, Map.of(), Map.of("clock", clock));

  @Test
  void aMethodSeesItsWindowAndContextAndIsScoredOnTheWindow() {
    List<double[]> seen = new ArrayList<>();
    Signal wave =
        Prediction.predict(
            window -> {
              seen.add(window.column("clock").samples());
              return window.column("clock");
            },
            frames,
            new Window(40, 20, new Span(35, 30)));
    assertThat(seen).containsExactly(Arrays.copyOfRange(clock, 35, 65));
    assertThat(wave.samples()).isEqualTo(Arrays.copyOfRange(clock, 40, 60));
  }

  @Test
  void aMethodCannotAlterWhatLaterWindowsSee() {
    Prediction.predict(
        window -> {
          Arrays.fill(window.column("clock").samples(), -1);
          return window.column("clock");
        },
        frames,
        new Window(0, 100, new Span(0, 100)));
    assertThat(clock[50]).isEqualTo(50);
  }

  @Test
  void aWaveformOfAnotherLengthIsRefused() {
    assertThatThrownBy(
            () ->
                Prediction.predict(
                    window -> new Signal(new double[7], 10),
                    frames,
                    new Window(0, 20, new Span(0, 20))))
        .hasMessageContaining("7 samples for a window of 20");
  }
}
