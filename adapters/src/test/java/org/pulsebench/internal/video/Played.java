package org.pulsebench.internal.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static java.nio.charset.StandardCharsets.US_ASCII;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.InputException;
import org.pulsebench.api.SetupException;
import org.pulsebench.api.Traces;
import org.pulsebench.api.Rgb;
import org.pulsebench.testing.TestData;

/** All that a reader gave. */
record Played(List<Picture> pictures, List<Double> times, List<String> notes) {
  static Played of(Footage footage) {
    List<Picture> pictures = new ArrayList<>();
    List<Double> times = new ArrayList<>();
    try (FrameReader reader = FrameReader.open(footage)) {
      for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
        pictures.add(frame.picture());
        times.add(frame.timeSeconds());
      }
      return new Played(pictures, times, reader.notes());
    }
  }

  static Played of(Path video) {
    return of(Footage.video(video));
  }

  double[] seconds() {
    return times.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
