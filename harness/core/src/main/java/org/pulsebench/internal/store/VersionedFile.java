package org.pulsebench.internal.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.IoFailure;

/** A JSON file of the run folder, whose top-level {@code format} is checked before all else. */
record VersionedFile<T>(String name, Class<T> type, int format) {
  private static final JsonFactory PARSERS = new JsonFactory();

  T read(Path folder) {
    Path file = folder.resolve(name);
    try {
      checkFormat(file);
      try (InputStream in = Files.newInputStream(file);
          JsonParser parser = PARSERS.createParser(in)) {
        return RecordReader.read(parser, type);
      }
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      String cause =
          Objects.toString(e.getOriginalMessage()).replaceFirst("(?s)( \\(start marker|\n).*", "");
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
        JsonParser parser = PARSERS.createParser(in)) {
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
