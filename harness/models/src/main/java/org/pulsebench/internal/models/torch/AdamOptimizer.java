package org.pulsebench.internal.models.torch;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDArrays;
import ai.djl.ndarray.NDList;
import ai.djl.pytorch.engine.PtNDArray;
import ai.djl.pytorch.jni.IValue;
import ai.djl.pytorch.jni.JniUtils;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.layers.Weight;

/**
 * Adam for one network. DJL's optimizer hides its state from a checkpoint, so libtorch's kernel is
 * called directly.
 */
public final class AdamOptimizer {
  private static final String FIRST_MOMENT = "#mean";
  private static final String SECOND_MOMENT = "#square";

  private final TorchSession torch;
  private final SortedMap<String, NDArray> weights = new TreeMap<>();
  private final SortedMap<String, NDArray> moments = new TreeMap<>();

  /** Moments from a checkpoint. They wait for their weight, whose memory layout they must share. */
  private final SortedMap<String, Weight> restored = new TreeMap<>();

  private long updates;

  public AdamOptimizer(TorchSession torch) {
    this.torch = torch;
  }

  /** Makes a tensor learn, unless it does already. */
  public void add(String name, NDArray weight) {
    if (weights.put(name, weight) == null) {
      weight.setRequiresGradient(true);
    }
  }

  public long updates() {
    return updates;
  }

  /**
   * Takes a step and clears the gradients.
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
    weights.values().forEach(weight -> parts.add(weight.getGradient().reshape(-1)));
    return NDArrays.concat(parts).duplicate();
  }

  public void clearGradient() {
    weights.values().forEach(weight -> JniUtils.zeroGrad((PtNDArray) weight));
  }

  /** Switches off, or on again, the weights' gradients for the passes that follow. */
  public void collectGradients(boolean collect) {
    weights.values().forEach(weight -> JniUtils.attachGradient((PtNDArray) weight, collect));
  }

  boolean weightsAreFinite() {
    return weights.values().stream()
        .allMatch(weight -> Features.allFinite(torch.read(weight).values()));
  }

  public void writeTo(DataOutput out) throws IOException {
    out.writeLong(updates);
    out.writeInt(moments.size() + restored.size());
    for (Map.Entry<String, NDArray> moment : moments.entrySet()) {
      torch.read(moment.getValue()).writeTo(out, moment.getKey());
    }
    for (Map.Entry<String, Weight> moment : restored.entrySet()) {
      moment.getValue().writeTo(out, moment.getKey());
    }
  }

  /** Takes on a written state, before the first update. */
  public void readFrom(DataInput in) throws IOException {
    updates = in.readLong();
    restored.putAll(Weight.readAll(in));
  }

  /** A list with one tensor for each weight. */
  private IValue each(BiFunction<String, NDArray, NDArray> pick) {
    return IValue.listFrom(
        weights.entrySet().stream()
            .map(entry -> (PtNDArray) pick.apply(entry.getKey(), entry.getValue()))
            .toArray(PtNDArray[]::new));
  }

  private NDArray moment(String name, NDArray weight) {
    return moments.computeIfAbsent(
        name,
        unused -> {
          NDArray moment = TorchSession.lasting(weight.zerosLike());
          Weight stored = restored.remove(name);
          return stored == null
              ? moment
              : moment.addi(torch.array(stored.values(), stored.shape()));
        });
  }
}
