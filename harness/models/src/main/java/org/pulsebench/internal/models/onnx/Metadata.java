package org.pulsebench.internal.models.onnx;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.features.RegionMap;

/** The entries of a model file's metadata that this module writes or reads. */
public final class Metadata {
  public static final String MODEL = "pulsebench.model";
  public static final String RATE_HZ = "pulsebench.rate_hz";
  public static final String CHOSEN_EPOCH = "pulsebench.chosen_epoch";
  static final String FORMAT = "pulsebench.format";
  static final String PREPROCESSING = "pulsebench.preprocessing";
  static final String PARAMETERS = "pulsebench.parameters";
  static final String CURRENT_FORMAT = "1";

  private Metadata() {}

  static String write(Preprocessing preprocessing) {
    return Json.MAPPER.valueToTree(preprocessing).toString();
  }

  static Preprocessing readPreprocessing(Path file, String json) {
    try {
      @Nullable Preprocessing read = Json.MAPPER.readValue(json, Preprocessing.class);
      if (read == null
          || read.input() == null
          || read.input().scaling() == null
          || (read.map() != null && !isComplete(read.map()))) {
        throw new InputException(file, "its metadata entry " + PREPROCESSING + " is incomplete");
      }
      return read;
    } catch (JsonProcessingException e) {
      throw new InputException(
          file, "its metadata entry " + PREPROCESSING + " is damaged: " + e.getOriginalMessage());
    }
  }

  private static boolean isComplete(RegionMap map) {
    return map.colours() != null && map.rows() >= 0 && map.rows() <= RegionMap.MAX_ROWS;
  }

  /** Starts Jackson only when it is needed. */
  private static final class Json {
    static final ObjectMapper MAPPER =
        new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);
  }
}
