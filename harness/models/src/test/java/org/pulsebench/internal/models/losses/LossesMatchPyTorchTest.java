package org.pulsebench.internal.models.losses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Device;
import org.pulsebench.internal.models.torch.Oracle;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.model.Adversary;
import org.pulsebench.model.Loss;
import org.pulsebench.model.Outputs;
import org.pulsebench.model.Tensor;

class LossesMatchPyTorchTest {
  private static final int LENGTH = 75;

  @ParameterizedTest
  @CsvSource({
    "waveform, 75, 1",
    "spectrum, 75, 1",
    "peaks, 75, 1",
    "pearson, 75, 1",
    "psd_cross_entropy, 75, 1",
    "reconstruction, 75, 1",
    "heart_rate, 1, 300",
    "adversarial, 3, 1"
  })
  void valueAndGradientMatch(String name, int columns, double scale) {
    Loss loss = Losses.installed().get(name);
    check(name, columns, scale, x -> loss.of(outputs(loss, x, 1024)));
  }

  @Test
  void aTransformShorterThanTheWindowGrowsToHoldIt() {
    Loss loss = new SpectrumLoss();
    check("spectrum-doubled", LENGTH, 1, x -> loss.of(outputs(loss, x, 32)));
  }

  @Test
  void discriminatorCostsMatch() {
    check("least-squares-fake", 3, 1, x -> Adversary.LEAST_SQUARES.cost(x, false));
    check("cross-entropy-real", 3, 100, x -> Adversary.CROSS_ENTROPY.cost(x, true));
    check("cross-entropy-fake", 3, 100, x -> Adversary.CROSS_ENTROPY.cost(x, false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"waveform", "spectrum", "peaks", "pearson", "psd_cross_entropy"})
  void aFlatEstimateHasAFiniteValueAndGradient(String name) {
    Loss loss = Losses.installed().get(name);
    for (float[] values : evaluate(LENGTH, 0, x -> loss.of(outputs(loss, x, 1024)))) {
      assertThat(IntStream.range(0, values.length)).allMatch(i -> Float.isFinite(values[i]));
    }
  }

  private static void check(String name, int columns, double scale, UnaryOperator<Tensor> loss) {
    List<float[]> results = evaluate(columns, scale, loss);
    Oracle.assertMatches(name + "/output", results.get(0));
    Oracle.assertMatches(name + "/gradient/x", results.get(1));
  }

  /** The loss's value, then its gradient. */
  private static List<float[]> evaluate(int columns, double scale, UnaryOperator<Tensor> loss) {
    try (TorchSession torch = new TorchSession(Device.CPU, 1)) {
      return torch.scoped(
          () -> {
            Tensor x =
                new Tensor(torch.array(Oracle.pattern("x", 2L * columns), 2, columns)).times(scale);
            x.array().setRequiresGradient(true);
            Tensor value = loss.apply(x);
            TorchSession.backward(value.array());
            return List.of(value.values(), x.array().getGradient().toFloatArray());
          });
    }
  }

  /** Puts {@code x} where the loss reads it, and something else in the other places. */
  private static Outputs outputs(Loss loss, Tensor x, int spectrumPoints) {
    float[] label = new float[2 * LENGTH];
    for (int i = 0; i < label.length; i++) {
      double seconds = (i % LENGTH) / 30.0 - (i < LENGTH ? 0.4 : 0.5);
      label[i] = (float) Math.cos(2 * Math.PI * 1.5 * seconds);
    }
    Tensor reference = x.constant(label, 2, LENGTH);
    return new Outputs(
        loss.needs().isEmpty() ? x : reference,
        reference,
        x.constant(new float[] {72, 100}, 2, 1),
        30,
        Band.DEFAULT,
        spectrumPoints,
        Adversary.LEAST_SQUARES,
        loss.needs().map(part -> Map.of(part, x)).orElse(Map.of()));
  }
}
