package org.pulsebench.internal.models.networks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.pulsebench.api.Band;
import org.pulsebench.api.Device;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.api.TrainableModel;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.features.MadeUpWindow;
import org.pulsebench.internal.models.features.PixelSettings;
import org.pulsebench.internal.models.features.RegionMap;
import org.pulsebench.internal.models.layers.Weight;
import org.pulsebench.internal.models.onnx.OnnxExport;
import org.pulsebench.internal.models.prediction.ModelMetadata;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.internal.models.training.BatchUpdates;
import org.pulsebench.internal.models.training.LayerNetworkSource;
import org.pulsebench.internal.models.training.Learner;
import org.pulsebench.internal.models.training.LossMix;
import org.pulsebench.internal.models.training.ModelDesign;
import org.pulsebench.internal.models.windows.TrainingExample;

/** A model with its initial weights and a batch of noise, for benchmarks. */
public final class ModelProbe implements AutoCloseable {
  private static final long SEED = 1;

  private final Learner learner;
  private final List<TrainingExample> batch;
  private final double learningRate;
  private final Random random = new Random(SEED);
  private int steps;

  /** The batch that a probe runs on. */
  public record Load(int batchSize, int samples, double rateHz, int threads) {}

  public <S extends Record> ModelProbe(
      TrainableModel<S> model, S settings, Map<String, Double> loss, Load load) {
    ModelDesign design = design(model, settings);
    TrainSettings train = model.defaultTraining(settings);
    // The peak of a schedule, held for ever on one batch, could diverge.
    learningRate = train.learningRate() / 10;
    batch = Stream.generate(() -> example(design, load, random)).limit(load.batchSize()).toList();
    learner =
        new Learner(
            design,
            new LossMix.Objective(loss, load.rateHz(), Band.DEFAULT, train.spectrumPoints()),
            train.adam(),
            SEED,
            () -> new TorchSession(Device.CPU, load.threads()));
  }

  /** Writes the network that a new probe predicts with. It loads no native code. */
  public static <S extends Record> void exportUntrained(
      TrainableModel<S> model, S settings, Path file) {
    ModelDesign design = design(model, settings);
    if (!(design.blueprint() instanceof LayerNetworkSource layers)) {
      throw new InputException("only built-in models can be exported, not " + model.name());
    }
    OnnxExport.write(
        file,
        layers.architecture(),
        design.preprocessing(),
        layers.initial(SEED, BatchUpdates.ESTIMATOR),
        Map.of(ModelMetadata.MODEL, model.name()));
  }

  /** Makes all of the model's updates for one batch, and returns each term's value. */
  public Map<String, Double> trainingStep() {
    return learner.step(batch, new Learner.Step(1, steps++, learningRate, random));
  }

  /** Runs the estimator on DJL's PyTorch engine. */
  public float[] predict() {
    return learner.predict(batch);
  }

  /** The batch's input, for {@link OnnxSession#run}. */
  public Weight input() {
    return input(batch);
  }

  static Weight input(List<TrainingExample> batch) {
    Features first = batch.get(0).input();
    int size = first.values().length;
    float[] values = new float[batch.size() * size];
    for (int i = 0; i < batch.size(); i++) {
      System.arraycopy(batch.get(i).input().values(), 0, values, i * size, size);
    }
    return new Weight(
        first.channels() == 1
            ? new long[] {batch.size(), 1, first.length()}
            : first.shape(batch.size()),
        values);
  }

  public Learner learner() {
    return learner;
  }

  public List<TrainingExample> batch() {
    return batch;
  }

  @Override
  public void close() {
    learner.close();
  }

  private static <S extends Record> ModelDesign design(TrainableModel<S> model, S settings) {
    if (model instanceof NetworkModel<S> builtIn) {
      return builtIn.design(settings);
    }
    throw new InputException("only built-in models can be probed, not " + model.name());
  }

  static TrainingExample example(ModelDesign design, Load load, Random random) {
    RegionMap map = design.preprocessing().map();
    PixelSettings pixels = design.preprocessing().pixels();
    int side = pixels == null ? 0 : pixels.size();
    int channels = design.preprocessing().reads() == ModelInput.ROUGH ? 1 : 3;
    int rows = map == null ? 1 : map.rows() == 0 ? MadeUpWindow.REGIONS : map.rows();
    int samples =
        design.preprocessing().chunk() > 0 ? design.preprocessing().chunk() : load.samples();
    float[] input = new float[channels * rows * samples * Math.max(1, side * side)];
    for (int i = 0; i < input.length; i++) {
      input[i] = (float) random.nextGaussian();
    }
    double bpm = 60 + 60 * random.nextDouble();
    float[] label = new float[samples];
    for (int i = 0; i < label.length; i++) {
      label[i] = (float) Math.sin(2 * Math.PI * bpm / 60 * i / load.rateHz()) / 2;
    }
    return new TrainingExample(new Features(channels, rows, samples, input, side), label, bpm);
  }
}
