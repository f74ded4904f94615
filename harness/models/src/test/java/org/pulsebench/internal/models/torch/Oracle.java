package org.pulsebench.internal.models.torch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.pulsebench.internal.models.layers.Weights;

/** What PyTorch computed in {@code oracles/networks.py}, and the inputs that it used. */
public final class Oracle {
  public static final Weights WEIGHTS = slot -> pattern(slot.name(), slot.size());

  private static final Map<String, float[]> VALUES = read();

  private Oracle() {}

  public static float[] pattern(String name, long size) {
    float[] values = new float[(int) size];
    for (int i = 0; i < size; i++) {
      values[i] = (float) (0.5 * Math.sin(name.chars().sum() + 0.37 * i * i));
    }
    return values;
  }

  /** The rest of each name that has a prefix. */
  public static List<String> under(String prefix) {
    return VALUES.keySet().stream()
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()))
        .toList();
  }

  /** Allows an error of 1e-4 of the largest value, for float32 against float64. */
  public static void assertMatches(String name, float[] actual) {
    float largest = 0;
    for (float value : VALUES.get(name)) {
      largest = Math.max(largest, Math.abs(value));
    }
    assertThat(actual).as(name).containsExactly(VALUES.get(name), within(1e-4f * largest));
  }

  public static float[] values(String name) {
    return VALUES.get(name);
  }

  private static Map<String, float[]> read() {
    try (InputStream in = Oracle.class.getResourceAsStream("/oracles/networks.json")) {
      return new ObjectMapper().readValue(in, new TypeReference<Map<String, float[]>>() {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
