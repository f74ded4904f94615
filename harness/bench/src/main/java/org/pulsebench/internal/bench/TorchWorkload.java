package org.pulsebench.internal.bench;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.api.TrainableModel;
import org.pulsebench.internal.beats.BeatPoints;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.layers.Weight;
import org.pulsebench.internal.models.networks.ModelProbe;
import org.pulsebench.internal.models.training.Learner;
import org.pulsebench.internal.models.windows.TrainingExample;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.ModelSpec;

/**
 * One batch through a built-in network on DJL's PyTorch engine: a prediction or a training step.
 */
final class TorchWorkload implements Workload {
  private static final long SEED = 2;

  /** More than a step's noise generator draws. */
  private static final int DRAWS = 1 << 16;

  /** Large enough that a wrong gradient shows in the losses after one update. */
  private static final double CHECKED_RATE = 1e-3;

  private final Supplier<ModelProbe> probes;
  private final ModelProbe probe;
  private final double rateHz;
  private final boolean trains;
  private final boolean builtIn;

  TorchWorkload(ProfiledMethods stage, MethodSpec method, BenchmarkCase.Load load, boolean trains) {
    this.trains = trains;
    builtIn = ProfiledMethods.isBuiltIn(requireNonNull(method.model()).type());
    rateHz = stage.protocol().rateHz();
    ModelProbe.Load batch =
        new ModelProbe.Load(load.batch(), stage.samples(), rateHz, load.threads());
    probes = () -> probe(requireNonNull(method.model()), batch);
    probe = probes.get();
  }

  private static <S extends Record> ModelProbe probe(ModelSpec<S> model, ModelProbe.Load load) {
    return new ModelProbe(
        (TrainableModel<S>) model.type(),
        model.settings(),
        requireNonNull(model.training()).loss(),
        load);
  }

  @Override
  public Object call() {
    return trains ? probe.trainingStep() : probe.predict();
  }

  @Override
  public void describe(WorkloadArrays arrays) {
    Weight input = probe.input();
    arrays.put("input", input.values(), input.shape());
    if (builtIn) {
      describeWeights(arrays);
    }
    if (trains) {
      describeTraining(arrays);
    }
  }

  private void describeWeights(WorkloadArrays arrays) {
    try (ModelProbe fresh = probes.get()) {
      // Weights are made on first use, and a step at rate 0 leaves them as they were made.
      if (trains) {
        step(fresh, 0, 0);
      } else {
        fresh.predict();
      }
      fresh
          .learner()
          .networks()
          .forEach(
              (owner, network) ->
                  network
                      .weights()
                      .forEach(
                          (name, weight) ->
                              arrays.put(
                                  "weights/" + owner + "/" + name,
                                  weight.values(),
                                  weight.shape())));
    }
  }

  /** The losses of two steps: the second's depend on the gradients and updates of the first. */
  private void describeTraining(WorkloadArrays arrays) {
    arrays.putRows("label", probe.batch(), example -> label(example).samples());
    arrays.putRows("points", probe.batch(), this::beatPoints);
    arrays.putRows("bpm", probe.batch(), example -> new double[] {example.bpm()});
    arrays.put(
        "noise", DoubleStream.generate(new Random(SEED)::nextGaussian).limit(DRAWS).toArray());
    arrays.put("learning_rate", CHECKED_RATE);
    try (ModelProbe fresh = probes.get()) {
      for (int index = 0; index < 2; index++) {
        String prefix = "losses/" + index + "/";
        step(fresh, index, CHECKED_RATE).forEach((term, value) -> arrays.put(prefix + term, value));
      }
    }
  }

  private static Map<String, Double> step(ModelProbe on, int index, double learningRate) {
    return on.learner()
        .step(on.batch(), new Learner.Step(1, index, learningRate, new Random(SEED)));
  }

  private Signal label(TrainingExample example) {
    return Features.signal(example.label(), 0, example.label().length, rateHz);
  }

  private double[] beatPoints(TrainingExample example) {
    double[] mask = new double[example.label().length];
    Arrays.stream(BeatPoints.indices(label(example), Band.DEFAULT))
        .forEach(index -> mask[index] = 1);
    return mask;
  }

  @Override
  public void close() {
    probe.close();
  }
}
