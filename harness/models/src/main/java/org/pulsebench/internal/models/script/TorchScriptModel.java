package org.pulsebench.internal.models.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Device;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.internal.models.features.MadeUpWindow;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.features.RegionMap;
import org.pulsebench.internal.models.networks.NetworkModel;
import org.pulsebench.internal.models.prediction.PulseOutput;
import org.pulsebench.internal.models.prediction.WindowPredictor;
import org.pulsebench.internal.models.script.TorchScriptSettings.Reads;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.internal.models.training.BatchUpdates;
import org.pulsebench.internal.models.training.ConditionalUpdates;
import org.pulsebench.internal.models.training.ModelDesign;
import org.pulsebench.model.Part;

/** A user's own network, which the harness trains as it does the built-in ones. */
public final class TorchScriptModel extends NetworkModel<TorchScriptSettings> {
  /** The most regions that {@link #check} tries for a map whose rows the recordings decide. */
  private static final int MOST_REGIONS_TRIED = 64;

  @Override
  public String name() {
    return "torchscript";
  }

  @Override
  public String description() {
    return "Your own PyTorch network, saved by torch.jit.script; it is trained here, unless frozen";
  }

  @Override
  public TorchScriptSettings defaults() {
    return TorchScriptSettings.of(Path.of("net.pt"), null, false);
  }

  /**
   * Settings that score a file for which there is no spec. Unless the file stores what it reads,
   * this runs it to find out.
   */
  public TorchScriptSettings settingsFor(Path path) {
    TorchScriptSettings plain = TorchScriptSettings.of(path, null, true);
    if (ScriptFile.read(path).metadata().preprocessing().isPresent()) {
      return plain;
    }
    for (Reads reads : Reads.values()) {
      TorchScriptSettings settings = TorchScriptSettings.of(path, reads, true);
      if (failure(settings, 30, 300, MadeUpWindow.REGIONS).isEmpty()) {
        return settings;
      }
    }
    throw failure(plain, 30, 300, MadeUpWindow.REGIONS).orElseThrow();
  }

  @Override
  public String defaultRough() {
    return "pos";
  }

  @Override
  public Map<String, Double> defaultLoss(TorchScriptSettings settings) {
    return new TreeMap<>(
        settings.discriminator() == null
            ? Map.of("pearson", 1.0)
            : Map.of("adversarial", 1.0, "waveform", 10.0, "spectrum", 10.0));
  }

  @Override
  public TrainSettings defaultTraining() {
    return TrainSettings.oneCycle(
        30, 16, 0.003, new TrainSettings.Augment(true, 0.8, 1.25, false, false, 0, 0));
  }

  @Override
  public TrainSettings defaultTraining(TorchScriptSettings settings) {
    try {
      return input(settings) == ModelInput.PIXELS ? pixelTraining(10, 0.003) : defaultTraining();
    } catch (InputException reportedByInput) {
      return defaultTraining();
    }
  }

  @Override
  public boolean trains(TorchScriptSettings settings) {
    return !settings.frozen();
  }

  @Override
  public String fileExtension() {
    return "pt";
  }

  @Override
  public List<Path> files(TorchScriptSettings settings) {
    return Stream.of(settings.path(), settings.discriminator()).filter(Objects::nonNull).toList();
  }

  /** A file whose every weight is drawn anew no longer knows whom it was trained on. */
  @Override
  public Map<String, String> metadata(TorchScriptSettings settings) {
    ScriptFile file = ScriptFile.read(settings.path());
    Map<String, String> entries = new TreeMap<>(file.metadata().entries());
    if (settings.freshWeights()
        && file.tensors().stream().allMatch(tensor -> tensor.learns() || !tensor.parameter())) {
      entries.keySet().retainAll(Set.of("pulsebench.rough", "pulsebench.region"));
    }
    return entries;
  }

  @Override
  public long parameters(TorchScriptSettings settings, @Nullable Path trained) {
    return ScriptFile.read(trained == null ? settings.path() : trained).parameters();
  }

  @Override
  public Predictor open(
      TorchScriptSettings settings, @Nullable Path trained, RoughSource rough, Band band) {
    return predictor(settings, ScriptFile.read(trained == null ? settings.path() : trained), rough);
  }

  @Override
  public void check(TorchScriptSettings settings, double rateHz, int samples) {
    Optional<InputException> failure = failure(settings, rateHz, samples, MadeUpWindow.REGIONS);
    RegionMap map = design(settings).preprocessing().map();
    int most = map != null && map.rows() == 0 ? MOST_REGIONS_TRIED : 0;
    if (failure.isPresent()
        && IntStream.rangeClosed(2, most)
            .allMatch(regions -> failure(settings, rateHz, samples, regions).isPresent())) {
      throw failure.get();
    }
    if (!settings.frozen()) {
      requireParameters(blueprint(settings));
    }
  }

  @Override
  protected Set<Part> parts(TorchScriptSettings settings) {
    return settings.discriminator() == null ? Set.of() : Set.of(Part.DISCRIMINATOR);
  }

  @Override
  protected ModelDesign design(TorchScriptSettings settings) {
    ScriptNetworkSource blueprint = blueprint(settings);
    return new ModelDesign(
        preprocessing(settings, blueprint.estimator()),
        settings.label(),
        blueprint,
        parts(settings),
        settings.adversary(),
        new ConditionalUpdates(
            blueprint, ScriptNetworkSource::score, settings.discriminatorUpdates()));
  }

  private static ScriptNetworkSource blueprint(TorchScriptSettings settings) {
    ScriptFile file = ScriptFile.read(settings.path());
    Path second = settings.discriminator();
    return new ScriptNetworkSource(
        file,
        second == null ? null : ScriptFile.read(second),
        file.metadata().outputOr(settings.output()),
        settings.freshWeights());
  }

  private static Preprocessing preprocessing(TorchScriptSettings settings, ScriptFile file) {
    Reads reads = settings.reads();
    Preprocessing chosen =
        file.metadata()
            .preprocessingOr(
                Preprocessing.choose(
                        reads == null ? ModelInput.ROUGH : reads.input,
                        settings.input(),
                        settings.map(),
                        settings.pixels())
                    .inChunksOf(settings.chunk()));
    if (reads != null && reads.input != chosen.reads()) {
      throw new InputException(
          file.path(),
          "it was trained on another input than "
              + reads.name().toLowerCase(Locale.ROOT)
              + "; leave out model.reads");
    }
    return chosen;
  }

  private static WindowPredictor predictor(
      TorchScriptSettings settings, ScriptFile file, RoughSource rough) {
    Preprocessing preprocessing = preprocessing(settings, file);
    PulseOutput output = file.metadata().outputOr(settings.output());
    return new WindowPredictor(
        new ScriptRunner(file, output), preprocessing, output, rough, file.metadata().rateHz());
  }

  private static Optional<InputException> failure(
      TorchScriptSettings settings, double rateHz, int samples, int regions) {
    try (WindowPredictor predictor =
        predictor(settings, ScriptFile.read(settings.path()), MadeUpWindow.ROUGH)) {
      predictor.check(rateHz, samples, regions);
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e);
    }
  }

  private static void requireParameters(ScriptNetworkSource blueprint) {
    try (TorchSession torch = new TorchSession(Device.CPU, 1)) {
      blueprint.create(torch, 1, BatchUpdates.ESTIMATOR).module().close();
      if (blueprint.discriminator() != null) {
        blueprint.create(torch, 1, BatchUpdates.DISCRIMINATOR).module().close();
      }
    }
  }
}
