package org.pulsebench.internal.models.prediction;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.features.PixelSettings;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.features.RegionMap;

/** What a model file says of itself. ONNX and TorchScript files hold the same entries. */
public final class ModelMetadata {
  public static final String MODEL = "pulsebench.model";
  public static final String RATE_HZ = "pulsebench.rate_hz";
  public static final String CHOSEN_EPOCH = "pulsebench.chosen_epoch";
  private static final String FORMAT = "pulsebench.format";
  private static final String PREPROCESSING = "pulsebench.preprocessing";
  private static final String PIXELS = "pulsebench.pixels";
  private static final String CHUNK = "pulsebench.chunk";
  private static final String OUTPUT = "pulsebench.output";
  private static final String PARAMETERS = "pulsebench.parameters";
  private static final String CURRENT_FORMAT = "1";

  /** The entry {@value #PREPROCESSING}. */
  record TraceSteps(Conditioning input, @Nullable RegionMap map) {}

  private final Path file;
  private final SortedMap<String, String> entries;
  private final OptionalDouble rateHz;
  private final OptionalDouble parameters;
  private final OptionalDouble chunk;
  private final @Nullable Preprocessing preprocessing;
  private final @Nullable PulseOutput output;

  /**
   * Checks a file's entries.
   *
   * @throws InputException if one is damaged, or of another format
   */
  public ModelMetadata(Path file, Map<String, String> entries) {
    this.file = file;
    this.entries = new TreeMap<>(entries);
    String format = entries.getOrDefault(FORMAT, CURRENT_FORMAT);
    if (!format.equals(CURRENT_FORMAT)) {
      throw new InputException(
          file, "its format is " + format + ", and this PulseBench reads " + CURRENT_FORMAT);
    }
    rateHz = positive(RATE_HZ);
    parameters = positive(PARAMETERS);
    chunk = positive(CHUNK);
    if (chunk.isPresent()
        && (chunk.getAsDouble() < 2 || chunk.getAsDouble() > Preprocessing.MAX_CHUNK)) {
      throw fault(CHUNK, "must be from 2 to " + Preprocessing.MAX_CHUNK);
    }
    preprocessing = readPreprocessing();
    output = readOutput();
  }

  /** Some entries, with those that tell how to run a network. */
  public static SortedMap<String, String> describing(
      Map<String, String> given, Preprocessing preprocessing, PulseOutput output, long parameters) {
    SortedMap<String, String> entries = new TreeMap<>(given);
    entries.put(FORMAT, CURRENT_FORMAT);
    entries.put(PARAMETERS, Long.toString(parameters));
    if (preprocessing.pixels() != null) {
      entries.put(PIXELS, json(preprocessing.pixels()));
    } else {
      entries.put(PREPROCESSING, json(new TraceSteps(preprocessing.input(), preprocessing.map())));
    }
    if (preprocessing.chunk() > 0) {
      entries.put(CHUNK, Integer.toString(preprocessing.chunk()));
    }
    if (output != PulseOutput.PULSE) {
      entries.put(OUTPUT, output.name().toLowerCase(Locale.ROOT));
    }
    return entries;
  }

  public SortedMap<String, String> entries() {
    return Collections.unmodifiableSortedMap(entries);
  }

  public OptionalDouble rateHz() {
    return rateHz;
  }

  public OptionalDouble parameters() {
    return parameters;
  }

  public Optional<Preprocessing> preprocessing() {
    return Optional.ofNullable(preprocessing);
  }

  /** The stored preprocessing, or else a spec's. A chunk that a spec gives always counts. */
  public Preprocessing preprocessingOr(Preprocessing given) {
    return preprocessing()
        .orElse(given)
        .inChunksOf(given.chunk() > 0 ? given.chunk() : (int) chunk.orElse(0));
  }

  public PulseOutput outputOr(PulseOutput given) {
    return output == null ? given : output;
  }

  private @Nullable Preprocessing readPreprocessing() {
    if (entries.containsKey(PIXELS)) {
      return Preprocessing.ofPixels(read(PIXELS, PixelSettings.class, ModelMetadata::isComplete));
    }
    if (!entries.containsKey(PREPROCESSING)) {
      return null;
    }
    TraceSteps steps = read(PREPROCESSING, TraceSteps.class, ModelMetadata::isComplete);
    return new Preprocessing(steps.input(), steps.map());
  }

  private @Nullable PulseOutput readOutput() {
    String word = entries.get(OUTPUT);
    if (word == null) {
      return null;
    }
    return switch (word) {
      case "pulse" -> PulseOutput.PULSE;
      case "difference" -> PulseOutput.DIFFERENCE;
      default -> throw fault(OUTPUT, "must be pulse or difference, not '" + word + "'");
    };
  }

  private <T> T read(String key, Class<T> type, Predicate<T> complete) {
    try {
      @Nullable T value = Json.MAPPER.readValue(entries.get(key), type);
      if (value == null || !complete.test(value)) {
        throw fault(key, "is incomplete");
      }
      return value;
    } catch (JsonProcessingException e) {
      throw fault(key, "is damaged: " + e.getOriginalMessage());
    }
  }

  private static boolean isComplete(TraceSteps steps) {
    RegionMap map = steps.map();
    return steps.input() != null
        && steps.input().scaling() != null
        && (map == null
            || (map.colours() != null && map.rows() >= 0 && map.rows() <= RegionMap.MAX_ROWS));
  }

  private static boolean isComplete(PixelSettings pixels) {
    return pixels.scaling() != null
        && pixels.size() >= 1
        && pixels.size() <= CropSettings.MAX_SIDE
        && pixels.margin() >= 0
        && pixels.margin() <= CropSettings.MAX_MARGIN;
  }

  private OptionalDouble positive(String key) {
    String text = entries.get(key);
    if (text == null) {
      return OptionalDouble.empty();
    }
    if (!text.strip().matches("\\d{1,15}(\\.\\d+)?") || Double.parseDouble(text) == 0) {
      throw fault(key, "must be a positive number, not '" + text + "'");
    }
    return OptionalDouble.of(Double.parseDouble(text));
  }

  private InputException fault(String key, String problem) {
    return new InputException(file, "its metadata entry " + key + " " + problem);
  }

  private static String json(Record value) {
    return Json.MAPPER.valueToTree(value).toString();
  }

  /** Starts Jackson only when it is needed. */
  private static final class Json {
    static final ObjectMapper MAPPER =
        new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);
  }
}
