package org.pulsebench.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.pulsebench.api.Rgb;

/** The values that {@code oracles/signals.py} computed with SciPy. */
public final class SignalOracle {
  private SignalOracle() {}

  public static double[] values(String name) {
    try (InputStream in = requireNonNull(SignalOracle.class.getResourceAsStream("signals.txt"))) {
      String line =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(text -> text.startsWith(name + " "))
              .findFirst()
              .orElseThrow();
      return Pattern.compile(" ")
          .splitAsStream(line)
          .skip(1)
          .mapToDouble(Double::parseDouble)
          .toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first frames of the input, which is at 30 Hz. */
  public static Rgb colours(int frames) {
    return new Rgb(values("red"), values("green"), values("blue"))
        .map(channel -> Arrays.copyOf(channel, frames));
  }
}
