package org.pulsebench.internal.models.networks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.Device;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.api.TrainableModel;
import org.pulsebench.api.TrainingHistory;
import org.pulsebench.api.TrainingJob;
import org.pulsebench.internal.models.losses.Losses;
import org.pulsebench.internal.models.onnx.ModelFile;
import org.pulsebench.internal.models.onnx.RuntimeSettings;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.internal.models.training.LossMix;
import org.pulsebench.internal.models.training.ModelDesign;
import org.pulsebench.internal.models.training.TrainingLoop;
import org.pulsebench.model.Loss;
import org.pulsebench.model.Part;

/** What the trainable models share: all that follows from a {@link ModelDesign}. */
public abstract class NetworkModel<S extends Record> implements TrainableModel<S> {
  static final String INITIAL_SD =
      "The deviation of normal initial weights; 0 for PyTorch's default.";

  protected abstract ModelDesign design(S settings);

  /** The parts that losses can use. */
  protected Set<Part> parts(S settings) {
    return design(settings).parts();
  }

  @Override
  public Optional<CropSettings> crop(S settings) {
    return design(settings).preprocessing().crop();
  }

  @Override
  public ModelInput input(S settings) {
    return design(settings).preprocessing().reads();
  }

  @Override
  public List<String> losses(S settings) {
    Set<Part> parts = parts(settings);
    return Losses.installed().values().stream()
        .filter(loss -> LossMix.whyNot(loss, parts).isEmpty())
        .map(Loss::name)
        .toList();
  }

  @Override
  public List<Class<?>> lossClasses(Set<String> names) {
    return Losses.installed().values().stream()
        .filter(loss -> names.contains(loss.name()))
        .<Class<?>>map(Loss::getClass)
        .toList();
  }

  @Override
  public boolean needsWaveform(S settings, Set<String> losses) {
    return Losses.installed().values().stream()
        .anyMatch(loss -> losses.contains(loss.name()) && loss.needsWaveform());
  }

  @Override
  public Optional<String> whyNot(String loss, S settings) {
    return Optional.ofNullable(Losses.installed().get(loss))
        .flatMap(found -> LossMix.whyNot(found, parts(settings)));
  }

  @Override
  public String resolve(Device device) {
    return TorchSession.usesGpu(device) ? "gpu" : "cpu";
  }

  @Override
  public TrainingHistory train(S settings, TrainingJob job) {
    return new TrainingLoop(name(), settings, design(settings), job).run();
  }

  @Override
  public long parameters(S settings, @Nullable Path trained) {
    return read(trained).parameters();
  }

  @Override
  public Predictor open(S settings, @Nullable Path trained, RoughSource rough, Band band) {
    return read(trained).open(rough, RuntimeSettings.DEFAULTS);
  }

  /** Batches of four windows of 128 frames at 30 Hz, as is usual for video networks. */
  protected static TrainSettings pixelTraining(int epochs, double learningRate) {
    TrainSettings usual =
        TrainSettings.oneCycle(
            epochs, 4, learningRate, new TrainSettings.Augment(true, 0.7, 1.3, false, true, 0, 0));
    return new TrainSettings(
        epochs,
        usual.batchSize(),
        learningRate,
        usual.schedule(),
        usual.plateau(),
        usual.adam(),
        usual.keep(),
        usual.maxStepsPerEpoch(),
        /* windowSeconds= */ 4.2667,
        usual.stepSeconds(),
        usual.maxLagSeconds(),
        usual.spectrumPoints(),
        usual.augment());
  }

  private ModelFile read(@Nullable Path trained) {
    return ModelFile.read(requireNonNull(trained, () -> name() + " must be trained first"));
  }
}
