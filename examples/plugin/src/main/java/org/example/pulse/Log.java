package org.example.pulse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.pulsebench.api.Contents;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Series;
import org.pulsebench.api.Traces;

/**
 * One log, whose file holds for each frame five big-endian doubles, which are seconds, red, green,
 * blue and pulse.
 */
record Log(Path folder) implements Recording {
  private static final String ENDING = ".pulselog";
  private static final int FIELDS = 5;

  /** Archives made on a Mac hold a second, empty copy of each folder. */
  static boolean isOne(Path folder) {
    return Files.isDirectory(folder)
        && folder.toString().endsWith(ENDING)
        && !folder.toString().contains("__MACOSX");
  }

  @Override
  public String id() {
    return String.valueOf(folder.getFileName()).replace(ENDING, "");
  }

  @Override
  public String subject() {
    return id();
  }

  @Override
  public List<Path> sourceFiles() {
    return Files.exists(file()) ? List.of(file()) : List.of();
  }

  @Override
  public List<Path> referenceFiles() {
    return sourceFiles();
  }

  @Override
  public String recipe() {
    return "";
  }

  @Override
  public Contents contents() {
    return new Contents(List.of(Contents.FACE), List.of());
  }

  @Override
  public Traces readTraces() {
    double[][] fields = read();
    double[] times = Arrays.stream(fields[0]).map(time -> time - fields[0][0]).toArray();
    boolean[] tracked = new boolean[times.length];
    Arrays.fill(tracked, true);
    Rgb face = new Rgb(fields[1], fields[2], fields[3]);
    return new Traces(times, tracked, Map.of(Contents.FACE, face), Map.of(), List.of());
  }

  @Override
  public Reference readReference(Traces traces) {
    return Reference.of(new Series(traces.timesSeconds(), read()[4]));
  }

  private Path file() {
    return folder.resolve("frames.bin");
  }

  private double[][] read() {
    Path file = file();
    if (!Files.exists(file)) {
      throw new InputException(file, "is missing");
    }
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
      int frameBytes = FIELDS * Double.BYTES;
      if (!bytes.hasRemaining() || bytes.remaining() % frameBytes != 0) {
        throw new InputException(file, "is empty, or ends in the middle of a frame");
      }
      double[][] fields = new double[FIELDS][bytes.remaining() / frameBytes];
      for (int i = 0; bytes.hasRemaining(); i++) {
        fields[i % FIELDS][i / FIELDS] = bytes.getDouble();
      }
      return fields;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    }
  }
}
