package org.pulsebench.internal.models.torch;

import static java.util.Objects.requireNonNull;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDArrays;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDScope;
import ai.djl.pytorch.engine.PtNDArray;
import ai.djl.pytorch.jni.IValue;
import ai.djl.pytorch.jni.JniUtils;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.pulsebench.internal.models.layers.Slot;
import org.pulsebench.internal.models.layers.Weight;
import org.pulsebench.internal.models.layers.Weights;

/** One network's tensors and Adam's state for them. A tensor is made when a layer first asks. */
public final class Network {
  private static final String FIRST_MOMENT = "#mean";
  private static final String SECOND_MOMENT = "#square";

  private final Torch torch;
  private final Weights initial;
  private final SortedMap<String, NDArray> tensors = new TreeMap<>();
  private final SortedMap<String, NDArray> learned = new TreeMap<>();
  private long updates;

  public Network(Torch torch, Weights initial) {
    this.torch = torch;
    this.initial = initial;
  }

  public TorchLayers layers(TorchLayers.Mode mode) {
    return new TorchLayers(torch, this, mode);
  }

  /** A slot's tensor; one that learns collects gradients. */
  public NDArray tensor(Slot slot) {
    NDArray tensor =
        tensors.computeIfAbsent(
            slot.name(), unused -> lasting(torch.array(initial.of(slot), slot.shape())));
    if (slot.kind() != Slot.Kind.STATISTIC && learned.put(slot.name(), tensor) == null) {
      tensor.setRequiresGradient(true);
    }
    return tensor;
  }

  /**
   * Takes a step of Adam and clears the gradients. DJL's optimizer hides its state from a
   * checkpoint, so libtorch's kernel is called directly.
   *
   * @param weightDecay decoupled from the gradient, as in AdamW
   */
  public void update(double learningRate, double beta1, double beta2, double weightDecay) {
    updates++;
    torch
        .script(Operation.ADAM)
        .run(
            each((name, weight) -> weight),
            each((name, weight) -> weight.getGradient()),
            each((name, weight) -> moment(name + FIRST_MOMENT, weight)),
            each((name, weight) -> moment(name + SECOND_MOMENT, weight)),
            IValue.from((PtNDArray) torch.array(new float[] {(float) updates}, 1)),
            IValue.from(learningRate),
            IValue.from(beta1),
            IValue.from(beta2),
            IValue.from(weightDecay));
  }

  /** A copy of the gradients that have been collected, as one vector. */
  public NDArray gradient() {
    NDList parts = new NDList();
    learned.values().forEach(weight -> parts.add(weight.getGradient().reshape(-1)));
    return NDArrays.concat(parts).duplicate();
  }

  public void clearGradient() {
    learned.values().forEach(weight -> JniUtils.zeroGrad((PtNDArray) weight));
  }

  /** A list with one tensor for each weight that learns. */
  private IValue each(BiFunction<String, NDArray, NDArray> pick) {
    return IValue.listFrom(
        learned.entrySet().stream()
            .map(entry -> (PtNDArray) pick.apply(entry.getKey(), entry.getValue()))
            .toArray(PtNDArray[]::new));
  }

  /** A copy of the weights and running statistics. */
  public Map<String, Weight> weights() {
    Map<String, Weight> copy = new TreeMap<>();
    for (String name : tensors.keySet()) {
      if (!name.endsWith(FIRST_MOMENT) && !name.endsWith(SECOND_MOMENT)) {
        copy.put(name, read(name));
      }
    }
    return copy;
  }

  /** The names of all that a checkpoint must hold, Adam's moments included. */
  public Set<String> state() {
    return Collections.unmodifiableSet(tensors.keySet());
  }

  public Weight read(String name) {
    NDArray tensor = requireNonNull(tensors.get(name), name);
    return torch.scoped(() -> new Weight(tensor.getShape().getShape(), tensor.toFloatArray()));
  }

  /** Sets a tensor before the network's first use. */
  public void restore(String name, Weight weight) {
    tensors.put(name, lasting(torch.array(weight.values(), weight.shape())));
  }

  public long updates() {
    return updates;
  }

  public void restoreUpdates(long count) {
    updates = count;
  }

  private NDArray moment(String name, NDArray weight) {
    return tensors.computeIfAbsent(name, unused -> lasting(weight.zerosLike()));
  }

  private static NDArray lasting(NDArray array) {
    NDScope.unregister(array);
    return array;
  }
}
