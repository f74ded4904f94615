package org.pulsebench.internal.store;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.IoFailure;

/** A JSON file of the run folder, whose top-level {@code format} is checked before all else. */
record VersionedFile<T>(String name, Class<T> type, int format) {
  // People and other programs edit these files, so nothing is coerced or assumed.
  private static final JsonMapper STRICT =
      Json.builder()
          .annotationIntrospector(
              AnnotationIntrospector.pair(new DeclaredNulls(), new JacksonAnnotationIntrospector()))
          .disable(
              DeserializationFeature.ACCEPT_FLOAT_AS_INT,
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .withCoercionConfig(
              LogicalType.Textual,
              text ->
                  text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
          .build();

  T read(Path folder) {
    Path file = folder.resolve(name);
    try {
      checkFormat(file);
      try (InputStream in = Files.newInputStream(file)) {
        return STRICT.readValue(in, type);
      }
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      String cause = BindingFault.describe(e);
      throw new InputException(
          file, place == null ? 1 : Math.max(1, place.getLineNr()), "damaged: " + cause);
    } catch (CharConversionException e) {
      throw new InputException(file, "damaged: it is not text");
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
  }

  private void checkFormat(Path file) throws IOException {
    int found = storedFormat(file);
    if (found < 1) {
      throw new InputException(file, "damaged, or not from PulseBench: it has no format number");
    }
    if (found > format) {
      throw new InputException(
          file,
          "has format "
              + found
              + ", and this PulseBench reads up to "
              + format
              + "; use a newer one");
    }
  }

  private static int storedFormat(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file);
        JsonParser parser = STRICT.createParser(in)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        return 0;
      }
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        if (key.equals("format")) {
          return parser.nextIntValue(0);
        }
        parser.nextToken();
        parser.skipChildren();
      }
      return 0;
    }
  }
}
