package org.pulsebench.internal.models.networks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pulsebench.api.Contents;
import org.pulsebench.api.Recipe;
import org.pulsebench.api.Setting;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.features.PixelSettings;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.layers.Architecture;
import org.pulsebench.internal.models.layers.Layers;
import org.pulsebench.internal.models.training.ConditionalUpdates;
import org.pulsebench.internal.models.training.LayerNetworkSource;
import org.pulsebench.internal.models.training.ModelDesign;
import org.pulsebench.internal.models.training.NetworkSource;
import org.pulsebench.model.Adversary;

/** PhysNet (Yu, Li and Zhao 2019): 3-D convolutions on the pixels of the face. */
public final class PhysNet extends PaperModel<PhysNet.Settings> {
  /** Four poolings halve the side. */
  private static final int LEAST_SIZE = 16;

  /** The settings of {@code model: {type: physnet}}. */
  public record Settings(
      @Setting(value = "Scales every channel count; the paper's is 1.", min = 0.01, max = 8)
          double width,
      @Setting(value = INITIAL_SD, min = 0, max = 10) double initialSd,
      @Setting("How pixels are cut and scaled.") PixelSettings pixels,
      @Setting("How the training label is prepared.") Conditioning label) {
    public Settings {
      if (pixels.size() < LEAST_SIZE) {
        throw new IllegalArgumentException(
            "physnet needs a pixels.size of at least " + LEAST_SIZE + ", not " + pixels.size());
      }
    }
  }

  private record Estimator(int first, int second, int rest) implements Architecture {
    @Override
    public <T> T pulse(Layers<T> layers, T video) {
      T x = layers.poolSpace(block(layers, "conv1", video, first, 1, 5));
      for (int pair = 0; pair < 4; pair++) {
        x = block(layers, "conv" + (2 * pair + 2), x, pair == 0 ? second : rest, 3, 3);
        x = block(layers, "conv" + (2 * pair + 3), x, rest, 3, 3);
        x = pair < 3 ? layers.poolSpace(x) : x;
        x = pair < 2 ? layers.poolTime(x) : x;
      }
      x = layers.pixelsToRows(x);
      for (String name : List.of("up1", "up2")) {
        x = layers.elu(layers.batchNorm(name + ".norm", layers.transposedConv(name, x, rest, 4)));
      }
      return layers.cropLikeVideo(layers.dense("pulse", layers.meanOverRows(x), 1), video);
    }

    private static <T> T block(
        Layers<T> layers, String name, T x, int channels, int time, int space) {
      return layers.relu(
          layers.batchNorm(name + ".norm", layers.videoConv(name, x, channels, time, space)));
    }
  }

  @Override
  public String name() {
    return "physnet";
  }

  @Override
  public String description() {
    return "PhysNet: 3-D convolutions on the face's pixels, the common baseline for video networks";
  }

  @Override
  public Settings defaults() {
    return new Settings(
        0.5,
        0,
        new PixelSettings(16, PixelSettings.Scaling.DIFFERENCE, 0, false),
        Conditioning.LABEL);
  }

  @Override
  public String defaultRough() {
    return "pos";
  }

  @Override
  public Map<String, Double> defaultLoss(Settings settings) {
    return Map.of("pearson", 1.0);
  }

  @Override
  public TrainSettings defaultTraining() {
    return pixelTraining(10, 0.003);
  }

  @Override
  public Optional<String> paper() {
    return Optional.of("PhysNet (Yu et al. 2019), as rPPG-Toolbox runs it");
  }

  /** Its windows are 128 frames that do not overlap, from a still box of 1.5 times the face. */
  @Override
  Recipe<Settings> paperRecipe() {
    Settings settings =
        new Settings(
            1,
            0,
            new PixelSettings(72, PixelSettings.Scaling.DIFFERENCE, 0.25, true),
            Conditioning.LABEL);
    return new Recipe<>(
        defaultRough(),
        Contents.FACE,
        settings,
        defaultLoss(settings),
        paperTraining(
            30,
            4,
            0.009,
            TrainSettings.Schedule.ONE_CYCLE,
            new PaperWindows(4.2667, 4.2667, TrainSettings.Augment.NONE)));
  }

  @Override
  Departures<Settings> compare(
      Departures<Settings> departures,
      Recipe<Settings> actual,
      double rateHz,
      double windowSeconds) {
    return departures
        .rate(rateHz, 30)
        .losses()
        .stated("width", recipe -> recipe.settings().width())
        .stated("crop size", recipe -> recipe.settings().pixels().size())
        .stated("scaling", recipe -> recipe.settings().pixels().scaling())
        .stated("margin", recipe -> recipe.settings().pixels().margin())
        .open("still box", recipe -> recipe.settings().pixels().still())
        .open("initial sd", recipe -> recipe.settings().initialSd())
        .open("label scaling", recipe -> recipe.settings().label())
        .stated("batch", recipe -> recipe.train().batchSize())
        .stated("learning rate", recipe -> recipe.train().learningRate())
        .open("schedule", recipe -> Departures.schedule(recipe.train()))
        .window(windowSeconds, "paper")
        .windowStep("preset")
        .training()
        .always("labels not differenced")
        .always("scaled by window, not by recording");
  }

  @Override
  protected ModelDesign design(Settings settings) {
    List<Integer> channels = Widths.scale(List.of(16, 32, 64), settings.width());
    NetworkSource blueprint =
        new LayerNetworkSource(
            new Estimator(channels.get(0), channels.get(1), channels.get(2)), settings.initialSd());
    return new ModelDesign(
        Preprocessing.ofPixels(settings.pixels()),
        settings.label(),
        blueprint,
        Set.of(),
        Adversary.LEAST_SQUARES,
        new ConditionalUpdates(blueprint, null, 0));
  }
}
