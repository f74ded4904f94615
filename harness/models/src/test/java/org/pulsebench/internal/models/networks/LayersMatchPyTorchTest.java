package org.pulsebench.internal.models.networks;

import static org.assertj.core.api.Assertions.assertThat;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.types.Shape;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Device;
import org.pulsebench.internal.models.layers.Conv;
import org.pulsebench.internal.models.layers.WeightSpec;
import org.pulsebench.internal.models.torch.LayerNetwork;
import org.pulsebench.internal.models.torch.Oracle;
import org.pulsebench.internal.models.torch.TorchLayers;
import org.pulsebench.internal.models.torch.TorchSession;

class LayersMatchPyTorchTest {
  record Case(String name, Shape shape, BiFunction<TorchLayers, NDArray, NDArray> forward) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> cases() {
    Shape signal = new Shape(2, 2, 1, 5);
    Shape longer = new Shape(2, 2, 1, 7);
    Shape map = new Shape(2, 2, 3, 5);
    return Stream.concat(
        Stream.of(2, 3, 4, 9, 31)
            .map(
                kernel ->
                    new Case(
                        "transposed-" + kernel,
                        signal,
                        (net, x) -> net.transposedConv("it", x, 2, kernel))),
        Stream.of(
            conv("conv", longer, Conv.overTime(3, 5)),
            conv("conv-even-strided", longer, Conv.overTime(3, 4).strided(1, 2)),
            conv("conv-square", map, Conv.square(2, 3).strided(2, 1)),
            conv("conv-one-of-17", new Shape(1, 17, 1, 4), Conv.overTime(1, 3)),
            new Case("dense", new Shape(2, 3, 2, 2), (net, x) -> net.dense("it", x, 2)),
            new Case("prelu", signal, (net, x) -> net.prelu("it", x)),
            new Case("batch-norm", new Shape(2, 2, 2, 3), (net, x) -> net.batchNorm("it", x)),
            new Case("instance-norm", new Shape(2, 2, 1, 6), TorchLayers::instanceNorm),
            new Case("gru", signal, (net, x) -> net.gru("it", x)),
            new Case("roi-af", map, (net, x) -> MapBlocks.alignAndFuse(net, "it", x)),
            new Case("grow-rows", new Shape(2, 1, 2, 3), (net, x) -> net.growRows(x, 5))));
  }

  private static Case conv(String name, Shape shape, Conv conv) {
    return new Case(name, shape, (net, x) -> net.conv("it", x, conv));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void valuesAndGradientsMatch(Case layer) {
    try (TorchSession torch = new TorchSession(Device.CPU, 1)) {
      Map<String, WeightSpec> slots = new HashMap<>();
      LayerNetwork network =
          new LayerNetwork(
              torch,
              slot -> {
                slots.put(slot.name(), slot);
                return Oracle.WEIGHTS.of(slot);
              });
      torch.scoped(
          () -> {
            NDArray x = patterned(torch, "x", layer.shape());
            x.setRequiresGradient(true);
            NDArray output = layer.forward().apply(network.layers(TorchLayers.Mode.LEARN), x);
            TorchSession.backward(
                output.mul(patterned(torch, "upstream", output.getShape())).sum());

            Oracle.assertMatches(layer + "/output", output.toFloatArray());
            assertThat(Oracle.under(layer + "/gradient/")).contains("x");
            for (String name : Oracle.under(layer + "/gradient/")) {
              NDArray tensor = name.equals("x") ? x : network.tensor(slots.get(name));
              Oracle.assertMatches(
                  layer + "/gradient/" + name, tensor.getGradient().toFloatArray());
            }
            for (String name : Oracle.under(layer + "/state/")) {
              Oracle.assertMatches(layer + "/state/" + name, network.weights().get(name).values());
            }
            return output;
          });
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void adamMatchesAfterFiveSteps(double weightDecay) {
    try (TorchSession torch = new TorchSession(Device.CPU, 1)) {
      LayerNetwork network = new LayerNetwork(torch, Oracle.WEIGHTS);
      for (int step = 0; step < 5; step++) {
        torch.scoped(
            () -> {
              NDArray weight = network.tensor(WeightSpec.slope("it", 6)).reshape(6);
              TorchSession.backward(
                  weight.sub(patterned(torch, "x", new Shape(6))).square().mean());
              network.optimizer().update(0.05, 0.8, 0.99, weightDecay);
              return weight;
            });
      }
      Oracle.assertMatches("adam/" + weightDecay, network.weights().get("it.weight").values());
    }
  }

  private static NDArray patterned(TorchSession torch, String name, Shape shape) {
    return torch.array(Oracle.pattern(name, shape.size()), shape.getShape());
  }
}
