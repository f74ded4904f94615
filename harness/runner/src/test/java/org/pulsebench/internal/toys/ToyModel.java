package org.pulsebench.internal.toys;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pulsebench.api.Band;
import org.pulsebench.api.Device;
import org.pulsebench.api.DivergenceException;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.Recipe;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.Setting;
import org.pulsebench.api.Signal;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.api.TrainableModel;
import org.pulsebench.api.TrainingHistory;
import org.pulsebench.api.TrainingJob;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.Hasher;

/**
 * Its "weights" are a hash of every label that it saw, and it passes the rough signal through. A
 * learning rate under 1e-5 leaves its output flat, and one over 1 diverges.
 */
public final class ToyModel implements TrainableModel<ToyModel.Settings> {
  public record Settings(
      @Setting("Whether it reads the grid.") boolean regions,
      @Setting("The seed on which its process dies.") long fatalSeed,
      @Setting(value = "Unused.", min = 0) double width) {}

  @Override
  public String name() {
    return "toy";
  }

  @Override
  public String description() {
    return "for tests";
  }

  @Override
  public Settings defaults() {
    return new Settings(false, -1, 1);
  }

  @Override
  public ModelInput input(Settings settings) {
    return settings.regions() ? ModelInput.REGIONS : ModelInput.ROUGH;
  }

  @Override
  public String defaultRough() {
    return "pos";
  }

  @Override
  public long parameters(Settings settings, Path trained) {
    return 1;
  }

  @Override
  public Predictor open(Settings settings, Path trained, RoughSource rough, Band band) {
    boolean learnt = trained == null || !Folders.text(trained).orElseThrow().endsWith("flat");
    return frames ->
        learnt ? rough.of(frames) : new Signal(new double[frames.length()], frames.rateHz());
  }

  @Override
  public Map<String, Double> defaultLoss(Settings settings) {
    return Map.of("waveform", 10.0, "spectrum", 10.0);
  }

  @Override
  public TrainSettings defaultTraining() {
    return TrainSettings.oneCycle(3, 4, 0.001, TrainSettings.Augment.NONE);
  }

  @Override
  public List<String> losses(Settings settings) {
    return List.of("waveform", "spectrum");
  }

  @Override
  public Optional<String> whyNot(String loss, Settings settings) {
    return loss.equals("adversarial") ? Optional.of("toy has no discriminator") : Optional.empty();
  }

  @Override
  public Map<String, Recipe<Settings>> presets() {
    return Map.of(
        "paper",
        new Recipe<>(
            "chrom",
            "face",
            new Settings(false, -1, 4),
            Map.of("waveform", 1.0),
            TrainSettings.oneCycle(30, 8, 0.01, TrainSettings.Augment.NONE)));
  }

  @Override
  public String resolve(Device device) {
    return "cpu";
  }

  @Override
  public TrainingHistory train(Settings settings, TrainingJob job) {
    if (job.seed() == settings.fatalSeed()) {
      Runtime.getRuntime().halt(139);
    }
    if (job.train().learningRate() > 1) {
      throw new DivergenceException("the loss is not finite");
    }
    Hasher weights = new Hasher().add(job.metadata().toString());
    Stream.concat(job.training().stream(), job.validation().stream())
        .forEach(clip -> weights.add(clip.reference().samples()));
    AtomicFile.write(
        job.modelFile(), weights.hex() + (job.train().learningRate() < 1e-5 ? "flat" : ""));
    return new TrainingHistory(Map.of("waveform", List.of(1.0)), 1, Map.of());
  }
}
