package org.pulsebench.internal.models.torch;

import ai.djl.ndarray.NDArray;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.layers.Weight;
import org.pulsebench.internal.models.layers.WeightSpec;
import org.pulsebench.internal.models.layers.Weights;

/** The tensors of a network that is described in layers. Each is made when a layer first asks. */
public final class LayerNetwork implements TrainableNetwork {
  private final TorchSession torch;
  private final Weights initial;
  private final SortedMap<String, NDArray> tensors = new TreeMap<>();
  private final AdamOptimizer optimizer;

  public LayerNetwork(TorchSession torch, Weights initial) {
    this.torch = torch;
    this.initial = initial;
    optimizer = new AdamOptimizer(torch);
  }

  public TorchLayers layers(TorchLayers.Mode mode) {
    return new TorchLayers(torch, this, mode);
  }

  /** A slot's tensor; one that learns collects gradients. */
  public NDArray tensor(WeightSpec slot) {
    NDArray tensor =
        tensors.computeIfAbsent(
            slot.name(),
            unused -> TorchSession.lasting(torch.array(initial.of(slot), slot.shape())));
    if (slot.kind() != WeightSpec.Kind.STATISTIC) {
      optimizer.add(slot.name(), tensor);
    }
    return tensor;
  }

  /** A copy of the weights and running statistics. */
  public Map<String, Weight> weights() {
    Map<String, Weight> copy = new TreeMap<>();
    tensors.forEach((name, tensor) -> copy.put(name, torch.read(tensor)));
    return copy;
  }

  @Override
  public AdamOptimizer optimizer() {
    return optimizer;
  }

  @Override
  public byte[] snapshot() {
    return Weight.pack(weights());
  }

  @Override
  public void restore(byte[] snapshot) {
    Weight.unpack(snapshot)
        .forEach(
            (name, weight) ->
                tensors.put(
                    name, TorchSession.lasting(torch.array(weight.values(), weight.shape()))));
  }

  @Override
  public boolean isFinite() {
    return tensors.values().stream()
        .allMatch(tensor -> Features.allFinite(torch.read(tensor).values()));
  }
}
