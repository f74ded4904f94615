package org.pulsebench.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Contents;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.datasets.TraceSource;
import org.pulsebench.internal.estimate.Estimator;
import org.pulsebench.internal.models.onnx.ModelFile;
import org.pulsebench.internal.models.onnx.RuntimeSettings;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.spec.ModelLabel;
import org.pulsebench.internal.spec.RoughSpec;
import org.pulsebench.internal.spec.SpecReader;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.text.Nearest;
import picocli.CommandLine.Option;

/** The options of {@code estimate} that choose the skin and the method. */
final class EstimateMethod {
  /** Tried in turn until one finds a pulse. PBV copes with grey and heavily compressed video. */
  private static final List<String> DEFAULT_ROUGH = List.of("pos", "pbv");

  private static final Pattern RECTANGLE =
      Pattern.compile("(\\d{1,6}),(\\d{1,6}),([1-9]\\d{0,5}),([1-9]\\d{0,5})");

  @Option(
      names = "--rough",
      paramLabel = "NAME",
      description =
          "A rough method, or its YAML as in a spec (default: the model's own, else pos, then pbv).")
  private @Nullable String rough;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The table's column that holds a ready-made signal.")
  private @Nullable String column;

  @Option(names = "--model", paramLabel = "FILE.onnx", description = "A trained model.")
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

  /** Everything that can be refused is refused before the video is decoded. */
  Estimator.Result estimate(Path file, double rateHz) {
    Band band = band();
    ModelFile network = model == null ? null : ModelFile.read(model);
    ModelLabel label = new ModelLabel(network == null ? Map.of() : network.metadata());
    String skin = region != null ? region : label.region().orElse(Contents.FACE);
    RegionSettings locator = locator(skin);
    TraceSource source = TraceSource.of(file, rateHz, locator);
    Contents contents = source.contents();
    boolean fixed =
        locator.type() == RegionSettings.Type.FRAME
            || locator.type() == RegionSettings.Type.RECTANGLE;
    String name = fixed ? Contents.FACE : Table.key(skin);
    List<RoughSpec> signals = signals(file, contents, label);
    signals.forEach(signal -> check(file, contents, signal, name));
    if (network != null && network.input() == ModelInput.REGIONS && contents.grid().isEmpty()) {
      throw new InputException(file, "has no grid of regions, which " + model + " reads");
    }
    Traces traces =
        signals.get(0) instanceof RoughSpec.Column ready
            ? Estimator.onlyColumn(source.read(), ready.column())
            : source.read();
    if (network != null) {
      RoughSource input = signals.get(0).source(name, band);
      List<RoughSource> witnesses = new ArrayList<>(List.of(input));
      if (!traces.regions().isEmpty()) {
        defaults(file).forEach(signal -> witnesses.add(signal.source(Contents.FACE, band)));
      }
      try (Predictor predictor = network.open(input, RuntimeSettings.DEFAULTS)) {
        return new Estimator(String.valueOf(model), predictor, witnesses, band)
            .estimate(file, traces);
      }
    }
    List<Estimator.Result> results =
        signals.stream()
            .map(
                signal ->
                    new Estimator(
                            signal.describe(fixed ? skin : name),
                            signal.source(name, band)::of,
                            List.of(),
                            band)
                        .estimate(file, traces))
            .toList();
    return results.stream()
        .filter(result -> result.estimate().hrBpm() != null)
        .findFirst()
        .orElse(results.get(0));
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

  private List<RoughSpec> signals(Path file, Contents contents, ModelLabel label) {
    if (column != null && rough != null) {
      throw new InputException("give --rough or --column, not both");
    }
    if (column != null) {
      return List.of(new RoughSpec.Column(Table.key(column)));
    }
    if (rough != null) {
      return List.of(SpecReader.rough(rough, Path.of("--rough")));
    }
    if (contents.regions().isEmpty() && contents.columns().size() == 1) {
      return List.of(new RoughSpec.Column(contents.columns().get(0)));
    }
    if (model != null && label.rough().isPresent()) {
      return List.of(SpecReader.rough(label.rough().get(), model));
    }
    return defaults(file);
  }

  private static List<RoughSpec> defaults(Path file) {
    return DEFAULT_ROUGH.stream().map(name -> SpecReader.rough(name, file)).toList();
  }

  private static void check(Path file, Contents contents, RoughSpec signal, String region) {
    if (signal instanceof RoughSpec.Column ready) {
      if (!contents.columns().contains(ready.column())) {
        throw new InputException(
            file,
            "has no signal column '"
                + ready.column()
                + "'; "
                + (contents.columns().isEmpty()
                    ? "choose a method with --rough"
                    : Nearest.hint(ready.column(), contents.columns())));
      }
    } else if (contents.regions().isEmpty()) {
      throw new InputException(
          file,
          "has no colour columns r, g, b; choose one of its signals with --column: "
              + String.join(", ", contents.columns()));
    } else if (contents.resolve(region).isEmpty()) {
      throw new InputException(
          file,
          "has no region '"
              + region
              + "'; "
              + Nearest.hint(region, contents.regions())
              + " (or give --region face)");
    }
  }
}
