package org.pulsebench.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Contents;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.crops.CropFile;
import org.pulsebench.internal.datasets.PixelSource;
import org.pulsebench.internal.datasets.TraceSource;
import org.pulsebench.internal.estimate.Estimator;
import org.pulsebench.internal.estimate.PulseSearch;
import org.pulsebench.internal.estimate.RoughCandidate;
import org.pulsebench.internal.models.stored.StoredModel;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.spec.ModelLabel;
import org.pulsebench.internal.tables.Table;
import picocli.CommandLine.Option;

/** The options of {@code estimate} that choose the skin and the method. */
final class EstimateMethod {
  private static final Pattern RECTANGLE =
      Pattern.compile("(\\d{1,6}),(\\d{1,6}),([1-9]\\d{0,5}),([1-9]\\d{0,5})");

  @Option(
      names = "--rough",
      paramLabel = "NAME",
      description =
          "A rough method, or its YAML as in a spec (default: the model's own, else the better of pos and pbv).")
  private @Nullable String rough;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The table's column that holds a ready-made signal, or one colour: r, g or b.")
  private @Nullable String column;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A trained model: ONNX, or TorchScript, which is a program.")
  private @Nullable Path model;

  @Option(
      names = "--region",
      paramLabel = "REGION",
      description =
          "face (default), cheeks, palm, frame for cropped video, a rectangle X,Y,WIDTH,HEIGHT, or a table's own region.")
  private @Nullable String region;

  @Option(
      names = "--min-bpm",
      paramLabel = "N",
      description = "The slowest rate looked for (default: ${DEFAULT-VALUE}).")
  private double lowBpm = Band.DEFAULT.lowBpm();

  @Option(
      names = "--max-bpm",
      paramLabel = "N",
      description = "The fastest rate looked for (default: ${DEFAULT-VALUE}).")
  private double highBpm = Band.DEFAULT.highBpm();

  /**
   * Everything that can be refused is refused before the video is decoded.
   *
   * @param beforeReading is given the source once the options are found sound
   */
  Estimator.Result estimate(Path file, double rateHz, Consumer<TraceSource> beforeReading) {
    Band band = band();
    StoredModel network = model == null ? null : StoredModel.read(model);
    ModelLabel label = new ModelLabel(network == null ? Map.of() : network.metadata());
    String skin = region != null ? region : label.region().orElse(Contents.FACE);
    RegionSettings locator = locator(skin);
    TraceSource source = TraceSource.of(file, rateHz, locator);
    Contents contents = source.contents();
    boolean fixed =
        locator.type() == RegionSettings.Type.FRAME
            || locator.type() == RegionSettings.Type.RECTANGLE;
    String name = fixed ? Contents.FACE : Table.key(skin);
    SignalChoice choice =
        new SignalChoice(file, contents, name, fixed ? skin : name, rough, column);
    SignalChoice.Signals signals = choice.signals(label, model);
    if (network != null && network.input() == ModelInput.REGIONS && contents.grid().isEmpty()) {
      throw new InputException(file, "has no grid of regions, which " + model + " reads");
    }
    CropSettings crop = network == null ? null : network.crop().orElse(null);
    if (crop != null && !(source instanceof PixelSource)) {
      throw new InputException(
          file, "is a table, but " + model + " reads pixels; give a video or a folder of frames");
    }
    beforeReading.accept(source);
    Function<Traces, PulseSearch> search =
        traces -> new PulseSearch(file, signals.usable(traces, band), band);
    if (network == null) {
      PulseSearch plain = search.apply(source.read());
      return plain.best(signals.candidates(plain));
    }
    List<RoughCandidate> witnesses = choice.witnesses(signals);
    try (Predictor predictor = network.open(signals.given().get(0).source().apply(band))) {
      if (crop == null) {
        return search
            .apply(source.read())
            .modelled(String.valueOf(model), predictor, witnesses, UnaryOperator.identity());
      }
      try (TemporaryCrops crops = new TemporaryCrops()) {
        Traces traces = ((PixelSource) source).read(Map.of(crop, crops.file()));
        return search
            .apply(traces)
            .modelled(
                String.valueOf(model),
                predictor,
                witnesses,
                frames -> CropFile.attach(frames, traces, crops.file()));
      }
    }
  }

  private Band band() {
    if (!(lowBpm >= 10 && highBpm > lowBpm && highBpm <= 600)) {
      throw new InputException("--min-bpm must be below --max-bpm, and both between 10 and 600");
    }
    return new Band(lowBpm, highBpm);
  }

  private static RegionSettings locator(String skin) {
    Matcher box = RECTANGLE.matcher(skin.replace(" ", ""));
    if (box.matches()) {
      int[] sides = IntStream.rangeClosed(1, 4).map(i -> Integer.parseInt(box.group(i))).toArray();
      return RegionSettings.rectangle(sides[0], sides[1], sides[2], sides[3]);
    }
    if (skin.contains(",")) {
      throw new InputException(
          "--region "
              + skin
              + ": a rectangle is X,Y,WIDTH,HEIGHT in whole pixels, and is not empty");
    }
    return switch (skin) {
      case Contents.PALM -> RegionSettings.PALM;
      case "frame" -> RegionSettings.FRAME;
      default -> RegionSettings.FACE;
    };
  }
}
