package org.pulsebench.internal.models.networks;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pulsebench.api.Setting;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.features.RegionMap;
import org.pulsebench.internal.models.layers.Architecture;
import org.pulsebench.internal.models.layers.Conv;
import org.pulsebench.internal.models.layers.Layers;
import org.pulsebench.internal.models.training.ConditionalUpdates;
import org.pulsebench.internal.models.training.LayerNetworkSource;
import org.pulsebench.internal.models.training.ModelDesign;
import org.pulsebench.internal.models.training.NetworkSource;
import org.pulsebench.model.Adversary;

/** A plain supervised baseline: one small filter for every region, their mean, then a U-Net. */
public final class RegionUnet extends NetworkModel<RegionUnet.Settings> {
  /** The settings of {@code model: {type: region-unet}}. */
  public record Settings(
      @Setting(value = "Scales every channel count.", min = 0.01, max = 8) double width,
      @Setting(value = "The channels of the layers that all regions share.", min = 1, max = 1024)
          List<Integer> regionChannels,
      @Setting(value = "The taps of those layers.", min = 1, max = 255) int regionKernel,
      @Setting(value = "The channels of each of the U-Net's levels.", min = 1, max = 1024)
          List<Integer> channels,
      @Setting(value = "The taps of the U-Net's convolutions.", min = 2, max = 255) int kernel,
      @Setting(value = INITIAL_SD, min = 0, max = 10) double initialSd,
      @Setting("How the region map is made.") RegionMap map,
      @Setting("How each trace of the map is prepared.") Conditioning input,
      @Setting("How the training label is prepared.") Conditioning label) {
    public Settings {
      regionChannels = Widths.checked("region_channels", regionChannels);
      channels = Widths.checked("channels", channels);
    }
  }

  private record Estimator(List<Integer> channels, int kernel, UNet unet) implements Architecture {
    @Override
    public <T> T pulse(Layers<T> layers, T map) {
      T x = map;
      for (int i = 0; i < channels.size(); i++) {
        x = layers.conv("region" + i, x, Conv.overTime(channels.get(i), kernel));
        x = i < channels.size() - 1 ? layers.leakyRelu(x) : layers.tanh(x);
      }
      return unet.pulse(layers, layers.meanOverRows(x));
    }
  }

  @Override
  public String name() {
    return "region-unet";
  }

  @Override
  public String description() {
    return "A small supervised U-Net on all skin regions: the plain baseline for the GANs";
  }

  @Override
  public Settings defaults() {
    return new Settings(
        1,
        List.of(16),
        5,
        List.of(16, 32, 32, 64, 64),
        9,
        0,
        new RegionMap(RegionMap.Colours.OPPONENT, 0),
        Conditioning.INPUT,
        Conditioning.LABEL);
  }

  @Override
  public String defaultRough() {
    return "pos";
  }

  @Override
  public Map<String, Double> defaultLoss(Settings settings) {
    return new TreeMap<>(Map.of("pearson", 1.0, "spectrum", 2.0, "psd_cross_entropy", 0.1));
  }

  @Override
  public TrainSettings defaultTraining() {
    return TrainSettings.oneCycle(
        90, 16, 0.003, new TrainSettings.Augment(true, 0.8, 1.25, false, false, 0.5, 0.6));
  }

  @Override
  protected ModelDesign design(Settings settings) {
    Estimator estimator =
        new Estimator(
            Widths.scale(settings.regionChannels(), settings.width()),
            settings.regionKernel(),
            new UNet(
                Widths.scale(settings.channels(), settings.width()),
                settings.kernel(),
                UNet.Activation.LEAKY_RELU,
                false));
    NetworkSource blueprint = new LayerNetworkSource(estimator, settings.initialSd());
    return new ModelDesign(
        new Preprocessing(settings.input(), settings.map()),
        settings.label(),
        blueprint,
        Set.of(),
        Adversary.LEAST_SQUARES,
        new ConditionalUpdates(blueprint, null, 0));
  }
}
