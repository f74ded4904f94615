package org.pulsebench.internal.models.networks;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.pulsebench.api.Contents;
import org.pulsebench.api.Recipe;
import org.pulsebench.api.Setting;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.features.RegionMap;
import org.pulsebench.internal.models.training.LayerNetworkSource;
import org.pulsebench.internal.models.training.ModelDesign;
import org.pulsebench.internal.models.training.NetworkSource;
import org.pulsebench.model.Adversary;
import org.pulsebench.model.Part;

/** Dual-GAN (Lu et al. 2021): a pulse estimator trained beside a generator of realistic noise. */
public final class DualGan extends PaperModel<DualGan.Settings> {
  /** ROI-AF's weights grow with the square of rows x width, and an ONNX file ends at 2 GB. */
  private static final int MOST_ROWS_BY_WIDTH = 128;

  /** The settings of {@code model: {type: dual-gan}}. */
  public record Settings(
      @Setting(value = "Scales every channel count; the paper's is 1.", min = 0.01, max = 2)
          double width,
      @Setting("Whether an ROI-AF block precedes each encoder block.") boolean roiAf,
      @Setting("Whether the estimator also learns from generated maps.") boolean noiseGan,
      @Setting(
              value = "Makes all four updates on every nth batch, and only the first on the rest.",
              min = 1,
              max = 10_000)
          int ganEvery,
      @Setting(value = "The weight of generated maps beside real ones.", min = 0, max = 100)
          double syntheticWeight,
      @Setting(value = "The channels of the noise generator's random input.", min = 1, max = 1024)
          int noiseChannels,
      @Setting(value = INITIAL_SD, min = 0, max = 10) double initialSd,
      @Setting("How the region map is made.") RegionMap map,
      @Setting("How each trace of the map is prepared.") Conditioning input,
      @Setting("How the training label is prepared.") Conditioning label) {
    public Settings {
      if (map.rows() == 0) {
        throw new IllegalArgumentException(
            "dual-gan has weights for each row: set map.rows above 0");
      }
      if (map.rows() * width > MOST_ROWS_BY_WIDTH) {
        throw new IllegalArgumentException(
            "map.rows x width must be at most "
                + MOST_ROWS_BY_WIDTH
                + ", not "
                + map.rows() * width);
      }
    }
  }

  @Override
  public String name() {
    return "dual-gan";
  }

  @Override
  public String description() {
    return "Dual-GAN: reads a map of regions, and learns to generate its noise as well";
  }

  @Override
  public Settings defaults() {
    return new Settings(
        0.08,
        true,
        true,
        16,
        1,
        8,
        0,
        new RegionMap(RegionMap.Colours.OPPONENT, 25),
        Conditioning.INPUT,
        Conditioning.LABEL);
  }

  @Override
  public String defaultRough() {
    return "pos";
  }

  @Override
  public Map<String, Double> defaultLoss(Settings settings) {
    Map<String, Double> loss =
        new TreeMap<>(
            Map.of(
                "pearson",
                1.0,
                "psd_cross_entropy",
                0.1,
                "heart_rate",
                0.005,
                "adversarial",
                0.02));
    if (settings.noiseGan()) {
      loss.put("reconstruction", 1.0);
    }
    return loss;
  }

  @Override
  public TrainSettings defaultTraining() {
    return TrainSettings.oneCycle(
        22, 16, 0.006, new TrainSettings.Augment(true, 0.8, 1.25, false, true, 0.5, 0));
  }

  @Override
  public Optional<String> paper() {
    return Optional.of("Dual-GAN (Lu et al. 2021)");
  }

  /** Its windows are 256 frames, every 10. */
  @Override
  Recipe<Settings> paperRecipe() {
    return new Recipe<>(
        defaultRough(),
        Contents.FACE,
        new Settings(
            1,
            true,
            true,
            1,
            1,
            8,
            0,
            new RegionMap(RegionMap.Colours.RGB, 64),
            new Conditioning(0, 0, Conditioning.Scaling.RANGE, 1),
            Conditioning.LABEL),
        new TreeMap<>(
            Map.of(
                "heart_rate",
                0.2,
                "pearson",
                1.0,
                "psd_cross_entropy",
                0.1,
                "reconstruction",
                1.0,
                "adversarial",
                1.0)),
        paperTraining(
            10,
            32,
            0.0001,
            TrainSettings.Schedule.CONSTANT,
            new PaperWindows(
                8.5333, 0.33333, new TrainSettings.Augment(false, 0.67, 1.5, true, true, 0, 0))));
  }

  @Override
  Departures<Settings> compare(
      Departures<Settings> departures,
      Recipe<Settings> actual,
      double rateHz,
      double windowSeconds) {
    boolean plays = actual.loss().getOrDefault("adversarial", 0.0) > 0;
    int every = actual.settings().ganEvery();
    return departures
        .rate(rateHz, 30)
        .losses()
        .when(
            every > 1 && (plays || actual.settings().noiseGan()),
            "GAN updates on 1 batch in " + every + " (paper: all)")
        .stated("width", recipe -> recipe.settings().width())
        .stated("ROI-AF", recipe -> recipe.settings().roiAf())
        .stated("Noise-GAN", recipe -> recipe.settings().noiseGan())
        .stated("colours", recipe -> recipe.settings().map().colours())
        .open("map rows", recipe -> recipe.settings().map().rows())
        .open("synthetic weight", recipe -> recipe.settings().syntheticWeight())
        .open("noise channels", recipe -> recipe.settings().noiseChannels())
        .open("initial sd", recipe -> recipe.settings().initialSd())
        .open("input scaling", recipe -> recipe.settings().input())
        .open("label scaling", recipe -> recipe.settings().label())
        .stated("batch", recipe -> recipe.train().batchSize())
        .stated("learning rate", recipe -> recipe.train().learningRate())
        .stated("schedule", recipe -> Departures.schedule(recipe.train()))
        .window(windowSeconds, "paper")
        .windowStep("paper")
        .training()
        .when(plays, "cross-entropy for the unbounded equation 4")
        .always("no ReLU on the last blocks")
        .always("rate read from the waveform, not the rate head");
  }

  @Override
  protected ModelDesign design(Settings settings) {
    BvpEstimator estimator = new BvpEstimator(settings.width(), settings.roiAf());
    NetworkSource blueprint = new LayerNetworkSource(estimator, settings.initialSd());
    return new ModelDesign(
        new Preprocessing(settings.input(), settings.map()),
        settings.label(),
        blueprint,
        settings.noiseGan()
            ? Set.of(Part.DISCRIMINATOR, Part.RATE_HEAD, Part.MAP_GENERATOR)
            : Set.of(Part.DISCRIMINATOR, Part.RATE_HEAD),
        Adversary.CROSS_ENTROPY,
        new DualGanUpdates(
            estimator, new NoiseGan(settings.width(), settings.noiseChannels()), settings));
  }
}
