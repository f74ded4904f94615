package org.pulsebench.internal.models.networks;

import ai.djl.ndarray.NDArray;
import java.util.List;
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
import org.pulsebench.internal.models.layers.Architecture;
import org.pulsebench.internal.models.layers.Conv;
import org.pulsebench.internal.models.torch.TorchLayers;
import org.pulsebench.internal.models.training.ConditionalUpdates;
import org.pulsebench.internal.models.training.LayerNetworkSource;
import org.pulsebench.internal.models.training.ModelDesign;
import org.pulsebench.internal.models.training.NetworkSource;
import org.pulsebench.model.Adversary;
import org.pulsebench.model.Part;

/** PulseGAN (Song et al. 2021). With the waveform loss alone it is the paper's DAE baseline. */
public final class PulseGan extends PaperModel<PulseGan.Settings> {
  /** The settings of {@code model: {type: pulsegan}}. */
  public record Settings(
      @Setting(value = "Scales every channel count.", min = 0.01, max = 8) double width,
      @Setting(value = "The channels of each encoder layer.", min = 1, max = 1024)
          List<Integer> channels,
      @Setting(value = "The taps of each convolution.", min = 2, max = 255) int kernel,
      @Setting(value = "The discriminator's channels over the encoder's.", min = 0.01, max = 8)
          double discriminatorWidth,
      @Setting(value = "Discriminator updates for each of the generator's.", min = 1, max = 100)
          int discriminatorUpdates,
      @Setting(value = INITIAL_SD, min = 0, max = 10) double initialSd,
      @Setting("How the rough signal is prepared.") Conditioning input,
      @Setting("How the training label is prepared.") Conditioning label) {
    public Settings {
      channels = Widths.checked("channels", channels);
    }
  }

  @Override
  public String name() {
    return "pulsegan";
  }

  @Override
  public String description() {
    return "PulseGAN: a conditional GAN that denoises a rough signal";
  }

  @Override
  public Settings defaults() {
    return new Settings(
        1, List.of(16, 32, 32, 64, 64, 64), 9, 0.5, 1, 0, Conditioning.INPUT, Conditioning.LABEL);
  }

  @Override
  public String defaultRough() {
    return "pos";
  }

  @Override
  public Map<String, Double> defaultLoss(Settings settings) {
    return new TreeMap<>(Map.of("adversarial", 0.1, "waveform", 10.0, "spectrum", 10.0));
  }

  @Override
  public TrainSettings defaultTraining() {
    return TrainSettings.oneCycle(
        30, 16, 0.003, new TrainSettings.Augment(true, 0.6, 1.4, false, false, 0.7, 0));
  }

  @Override
  public Optional<String> paper() {
    return Optional.of("PulseGAN (Song et al. 2021)");
  }

  /** The paper gives no sizes. These are the first six layers of SEGAN, which it follows. */
  @Override
  Recipe<Settings> paperRecipe() {
    Conditioning detrended = new Conditioning(0.5, 0, Conditioning.Scaling.RANGE, 1);
    return new Recipe<>(
        "chrom",
        Contents.CHEEKS,
        new Settings(1, List.of(16, 32, 32, 64, 64, 128), 31, 1, 1, 0, detrended, detrended),
        new TreeMap<>(Map.of("adversarial", 1.0, "waveform", 10.0, "spectrum", 10.0)),
        paperTraining(
            30,
            4,
            0.001,
            TrainSettings.Schedule.PLATEAU,
            new PaperWindows(10, 0.5, TrainSettings.Augment.NONE)));
  }

  @Override
  Departures<Settings> compare(
      Departures<Settings> departures,
      Recipe<Settings> actual,
      double rateHz,
      double windowSeconds) {
    // Across datasets the paper doubles both the batch and the step.
    boolean across = actual.train().batchSize() == 8 && actual.train().stepSeconds() == 1;
    departures
        .roughSignal()
        .rate(rateHz, 30)
        .losses()
        .stated("input scaling", recipe -> recipe.settings().input())
        .stated("layers", recipe -> recipe.settings().channels().size())
        .open(
            "channels",
            recipe -> Widths.scale(recipe.settings().channels(), recipe.settings().width()))
        .open("kernel", recipe -> recipe.settings().kernel())
        .open("discriminator width", recipe -> recipe.settings().discriminatorWidth())
        .open("discriminator updates", recipe -> recipe.settings().discriminatorUpdates())
        .open("initial sd", recipe -> recipe.settings().initialSd())
        .open("label scaling", recipe -> recipe.settings().label())
        .stated("learning rate", recipe -> recipe.train().learningRate())
        .stated("schedule", recipe -> Departures.schedule(recipe.train()))
        .stated("spectrum points", recipe -> recipe.train().spectrumPoints())
        .window(windowSeconds, "paper");
    if (!across) {
      departures.stated("batch", recipe -> recipe.train().batchSize()).windowStep("paper");
    }
    return departures
        .training()
        .when(
            actual.region().equals(Contents.CHEEKS) && !actual.rough().startsWith("column "),
            "cheeks from Face Mesh (paper: 68 landmarks)");
  }

  @Override
  protected ModelDesign design(Settings settings) {
    List<Integer> channels = Widths.scale(settings.channels(), settings.width());
    Architecture generator =
        new UNet(channels, settings.kernel(), UNet.Activation.PRELU, false).bounded();
    List<Integer> critic = Widths.scale(channels, settings.discriminatorWidth());
    NetworkSource blueprint = new LayerNetworkSource(generator, settings.initialSd());
    return new ModelDesign(
        new Preprocessing(settings.input(), null),
        settings.label(),
        blueprint,
        Set.of(Part.DISCRIMINATOR),
        Adversary.LEAST_SQUARES,
        new ConditionalUpdates(
            blueprint,
            ConditionalUpdates.Critic.ofPairs(
                (layers, pair) -> discriminate(layers, pair, critic, settings.kernel())),
            settings.discriminatorUpdates()));
  }

  private static NDArray discriminate(
      TorchLayers layers, NDArray pair, List<Integer> channels, int kernel) {
    NDArray x = pair;
    for (int level = 0; level < channels.size(); level++) {
      String name = "down" + level;
      x = layers.conv(name, x, Conv.overTime(channels.get(level), kernel).strided(1, 2));
      x = layers.leakyRelu(layers.batchNorm(name + ".norm", x));
    }
    x = layers.leakyRelu(layers.conv("merge", x, Conv.overTime(1, 1)));
    return layers.dense("score", layers.flatten(x), 1);
  }
}
