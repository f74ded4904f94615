package org.pulsebench.internal.models.training;

import ai.djl.ndarray.NDArray;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.internal.models.torch.AdamOptimizer;
import org.pulsebench.internal.models.torch.LayerNetwork;
import org.pulsebench.internal.models.torch.TorchLayers;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.internal.models.torch.TrainableNetwork;
import org.pulsebench.internal.models.windows.TrainingExample;
import org.pulsebench.model.Tensor;

/** A model's networks on a device, which can take a step or predict. */
public final class Learner implements AutoCloseable {
  private final ModelDesign design;
  private final LossMix mix;
  private final AdversaryGauge gauge;
  private final TrainSettings.Adam adam;
  private final long seed;
  private final TorchSession torch;
  private final SortedMap<String, TrainableNetwork> networks = new TreeMap<>();

  /**
   * Where a step stands in its training.
   *
   * @param epoch counted from 1
   * @param index counted from 0 within the epoch
   * @param mostUpdates of the estimator, over the whole training
   */
  public record Step(int epoch, int index, double learningRate, Random random, long mostUpdates) {
    public Step(int epoch, int index, double learningRate, Random random) {
      this(epoch, index, learningRate, random, Long.MAX_VALUE);
    }
  }

  /** A batch's waveforms, one after another, and the loss by which they are judged. */
  public record Prediction(float[] waveforms, double loss) {}

  /** The session is opened last, and is then this learner's to close. */
  public Learner(
      ModelDesign design,
      LossMix.Objective objective,
      TrainSettings.Adam adam,
      long seed,
      Supplier<TorchSession> session) {
    this.design = design;
    this.adam = adam;
    this.seed = seed;
    mix = new LossMix(objective, design);
    gauge = new AdversaryGauge(design.adversary());
    torch = session.get();
  }

  /** Makes all of the model's updates for a batch, and returns each term's value. */
  public Map<String, Double> step(List<TrainingExample> examples, Step step) {
    return torch.scoped(
        () -> {
          StepMoves moves = new StepMoves(step);
          design.game().play(Batch.of(torch, examples), mix, moves);
          return moves.terms;
        });
  }

  /** Runs the estimator as it would be exported. */
  public float[] predict(List<TrainingExample> examples) {
    return torch.scoped(() -> estimate(Batch.of(torch, examples)).values());
  }

  Prediction judge(List<TrainingExample> examples) {
    return torch.scoped(
        () -> {
          Batch batch = Batch.of(torch, examples);
          Tensor estimate = estimate(batch);
          return new Prediction(estimate.values(), mix.judge(estimate, batch).values()[0]);
        });
  }

  private Tensor estimate(Batch batch) {
    return Batch.flat(
        design
            .blueprint()
            .pulse(learnable(BatchUpdates.ESTIMATOR), TorchLayers.Mode.PREDICT, batch.input()));
  }

  AdversaryGauge gauge() {
    return gauge;
  }

  /** The updates that the estimator has taken. */
  long updates() {
    return learnable(BatchUpdates.ESTIMATOR).optimizer().updates();
  }

  LossMix mix() {
    return mix;
  }

  TrainableNetwork learnable(String name) {
    return networks.computeIfAbsent(name, unused -> design.blueprint().create(torch, seed, name));
  }

  /** The networks used so far. */
  SortedMap<String, TrainableNetwork> used() {
    return Collections.unmodifiableSortedMap(networks);
  }

  /** A network of a model that is described in layers. */
  public LayerNetwork network(String name) {
    return (LayerNetwork) learnable(name);
  }

  /** Those that have been used so far. */
  public SortedMap<String, LayerNetwork> networks() {
    SortedMap<String, LayerNetwork> described = new TreeMap<>();
    networks.keySet().forEach(name -> described.put(name, network(name)));
    return described;
  }

  @Override
  public void close() {
    torch.close();
  }

  private final class StepMoves implements StepActions {
    private final Map<String, Double> terms = new TreeMap<>();
    private final Step step;

    StepMoves(Step step) {
      this.step = step;
    }

    @Override
    public TrainableNetwork network(String name) {
      return learnable(name);
    }

    @Override
    public void descend(Tensor loss, String... names) {
      TorchSession.backward(loss.array());
      update(names);
    }

    @Override
    public void descendGauged(Tensor loss, @Nullable Tensor adversarial, String... names) {
      AdamOptimizer estimator = learnable(BatchUpdates.ESTIMATOR).optimizer();
      if (adversarial == null || adversarial.array() == loss.array()) {
        TorchSession.backward(loss.array());
        double norm = norm(estimator.gradient());
        gauge.pulled(adversarial == null ? 0 : norm, adversarial == null ? norm : 0);
      } else {
        // Two gradients added afterwards would round otherwise than the gradient of the sum.
        TorchSession.backwardKeepingGraph(adversarial.array());
        NDArray part = estimator.gradient();
        estimator.clearGradient();
        TorchSession.backward(loss.array());
        gauge.pulled(norm(part), norm(estimator.gradient().sub(part)));
      }
      update(names);
    }

    private static double norm(NDArray vector) {
      return Math.sqrt(vector.square().sum().toFloatArray()[0]);
    }

    @Override
    public AdversaryGauge gauge() {
      return gauge;
    }

    @Override
    public boolean hasBudget() {
      return updates() < step.mostUpdates();
    }

    private void update(String... names) {
      for (String name : names) {
        learnable(name)
            .optimizer()
            .update(step.learningRate(), adam.beta1(), adam.beta2(), adam.weightDecay());
      }
    }

    @Override
    public Tensor record(String term, Tensor value) {
      double number = value.values()[0];
      if (!Double.isFinite(number)) {
        throw DivergenceMessage.of(
            "the loss term '" + term + "' became " + number + " in step " + (step.index() + 1),
            step.epoch());
      }
      terms.put(term, number);
      return value;
    }

    @Override
    public int index() {
      return step.index();
    }

    @Override
    public Random random() {
      return step.random();
    }
  }
}
