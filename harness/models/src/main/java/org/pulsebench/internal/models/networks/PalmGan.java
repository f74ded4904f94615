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

/** The palm paper's GAN: a U-Net with gated skips, and a loss at each beat's landmarks. */
public final class PalmGan extends PaperModel<PalmGan.Settings> {
  private static final int DISCRIMINATOR_KERNEL = 5;
  private static final int DISCRIMINATOR_STRIDE = 3;

  /** The settings of {@code model: {type: palm-gan}}. */
  public record Settings(
      @Setting(value = "Scales every channel count.", min = 0.01, max = 8) double width,
      @Setting(value = "The channels of each encoder layer.", min = 1, max = 1024)
          List<Integer> channels,
      @Setting(value = "The taps of the generator's convolutions.", min = 2, max = 255) int kernel,
      @Setting("Whether each skip passes through a gated recurrent unit.") boolean gates,
      @Setting(value = "The channels of the discriminator's strided layers.", min = 1, max = 1024)
          List<Integer> discriminatorChannels,
      @Setting(value = "Discriminator updates for each of the generator's.", min = 1, max = 100)
          int discriminatorUpdates,
      @Setting(value = INITIAL_SD, min = 0, max = 10) double initialSd,
      @Setting("How the rough signal is prepared.") Conditioning input,
      @Setting("How the training label is prepared.") Conditioning label) {
    public Settings {
      channels = Widths.checked("channels", channels);
      discriminatorChannels = Widths.checked("discriminator_channels", discriminatorChannels);
    }
  }

  @Override
  public String name() {
    return "palm-gan";
  }

  @Override
  public String description() {
    return "The palm GAN: a U-Net with gated skips that restores the shape of each beat";
  }

  @Override
  public Settings defaults() {
    return new Settings(
        1,
        List.of(16, 32, 32, 64, 64),
        4,
        true,
        List.of(8, 16, 16),
        3,
        0.02,
        new Conditioning(0.7, 8, Conditioning.Scaling.STANDARD, 1),
        Conditioning.LABEL);
  }

  @Override
  public String defaultRough() {
    return "green-eemd";
  }

  @Override
  public Map<String, Double> defaultLoss(Settings settings) {
    return new TreeMap<>(
        Map.of("adversarial", 0.02, "waveform", 1.0, "spectrum", 0.3, "peaks", 0.5));
  }

  @Override
  public TrainSettings defaultTraining() {
    return TrainSettings.oneCycle(
        20, 16, 0.003, new TrainSettings.Augment(true, 0.8, 1.25, false, false, 0.5, 0));
  }

  @Override
  public Optional<String> paper() {
    return Optional.of("the palm GAN (Sensors 2026)");
  }

  /** The paper gives no depth, widths or learning rate. The window is its 1024-point transform. */
  @Override
  Recipe<Settings> paperRecipe() {
    return new Recipe<>(
        "green-eemd",
        Contents.PALM,
        new Settings(
            1,
            List.of(16, 32, 64, 128, 256),
            4,
            true,
            List.of(16, 32, 64),
            3,
            0.02,
            new Conditioning(0, 0, Conditioning.Scaling.STANDARD, 1),
            Conditioning.LABEL),
        new TreeMap<>(Map.of("adversarial", 1.0, "waveform", 1.0, "spectrum", 0.3, "peaks", 0.5)),
        paperTraining(
            1000,
            192,
            0.001,
            TrainSettings.Schedule.CONSTANT,
            new PaperWindows(10.24, 4.88, TrainSettings.Augment.NONE)));
  }

  @Override
  Departures<Settings> compare(
      Departures<Settings> departures,
      Recipe<Settings> actual,
      double rateHz,
      double windowSeconds) {
    return departures
        .roughSignal()
        .rate(rateHz, 100)
        .losses()
        .stated("gates", recipe -> recipe.settings().gates())
        .stated("kernel", recipe -> recipe.settings().kernel())
        .stated("discriminator updates", recipe -> recipe.settings().discriminatorUpdates())
        .stated("initial sd", recipe -> recipe.settings().initialSd())
        .open(
            "channels",
            recipe -> Widths.scale(recipe.settings().channels(), recipe.settings().width()))
        .open(
            "discriminator channels",
            recipe ->
                Widths.scale(recipe.settings().discriminatorChannels(), recipe.settings().width()))
        .open("input scaling", recipe -> recipe.settings().input())
        .open("label scaling", recipe -> recipe.settings().label())
        .stated("batch", recipe -> recipe.train().batchSize())
        .open("learning rate", recipe -> recipe.train().learningRate())
        .open("schedule", recipe -> Departures.schedule(recipe.train()))
        .stated("spectrum points", recipe -> recipe.train().spectrumPoints())
        .window(windowSeconds, "preset")
        .windowStep("preset")
        .training()
        .when(
            actual.region().equals(Contents.PALM),
            "palm found without the paper's unpublished segmentation network");
  }

  @Override
  protected ModelDesign design(Settings settings) {
    Architecture generator =
        new UNet(
                Widths.scale(settings.channels(), settings.width()),
                settings.kernel(),
                UNet.Activation.INSTANCE_NORM_AND_PRELU,
                settings.gates())
            .bounded();
    List<Integer> critic = Widths.scale(settings.discriminatorChannels(), settings.width());
    NetworkSource blueprint = new LayerNetworkSource(generator, settings.initialSd());
    return new ModelDesign(
        new Preprocessing(settings.input(), null),
        settings.label(),
        blueprint,
        Set.of(Part.DISCRIMINATOR),
        Adversary.LEAST_SQUARES,
        new ConditionalUpdates(
            blueprint,
            ConditionalUpdates.Critic.ofPairs((layers, pair) -> discriminate(layers, pair, critic)),
            settings.discriminatorUpdates()));
  }

  private static NDArray discriminate(TorchLayers layers, NDArray pair, List<Integer> channels) {
    NDArray x = pair;
    for (int level = 0; level < channels.size(); level++) {
      Conv conv =
          Conv.overTime(channels.get(level), DISCRIMINATOR_KERNEL).strided(1, DISCRIMINATOR_STRIDE);
      x = layers.leakyRelu(layers.instanceNorm(layers.conv("down" + level, x, conv)));
    }
    return layers.conv("score", x, Conv.overTime(1, DISCRIMINATOR_KERNEL));
  }
}
