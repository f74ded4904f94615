package org.pulsebench.internal.datasets;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.internal.tables.TextFile;
import org.pulsebench.internal.tables.TimeColumn;

/** The JSON file of a PURE recording: the frames' times and the oximeter's packets. */
final class PureLabels {
  private static final long MAX_BYTES = 64L << 20;
  private static final String PACKETS = "/FullPackage";
  private static final String FRAMES = "/Image";
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path file;
  private final JsonNode root;

  private PureLabels(Path file, JsonNode root) {
    this.file = file;
    this.root = root;
  }

  static PureLabels read(Path file) {
    try {
      return new PureLabels(file, JSON.readTree(TextFile.read(file, MAX_BYTES)));
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      String cause = String.valueOf(e.getOriginalMessage()).split("\\(|\\R", 2)[0].strip();
      throw new InputException(
          file, place == null ? 1 : place.getLineNr(), "is not valid JSON: " + cause);
    }
  }

  /** The origin goes first: nanoseconds since 1970 do not fit a double. */
  static double[] seconds(long[] nanoseconds, long origin) {
    return Arrays.stream(nanoseconds).mapToDouble(stamp -> (stamp - origin) / 1e9).toArray();
  }

  long[] frames() {
    return stamps(FRAMES);
  }

  Reference reference(long firstFrameNanoseconds, int frames) {
    double[] times = seconds(stamps(PACKETS), firstFrameNanoseconds);
    if (times.length == 0) {
      throw new InputException(file, "lists no oximeter packets under \"" + PACKETS + "\"");
    }
    TimeColumn.requireOrder(times, (i, problem) -> refusal(PACKETS, i, problem));
    if (times[0] < -TimeColumn.MAX_SECONDS || times[times.length - 1] > TimeColumn.MAX_SECONDS) {
      throw new InputException(
          file, "its times lie more than a day from the frames'; they do not belong together");
    }
    double[] pulse = new double[times.length];
    double[] bpm = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      JsonNode value = root.path(PACKETS).path(i).path("Value");
      if (!value.path("waveform").isNumber()
          || !Double.isFinite(value.path("waveform").asDouble())) {
        throw refusal(PACKETS, i, "\"waveform\" is missing or not a number");
      }
      boolean detached = value.path("probeError").asBoolean();
      pulse[i] = detached ? Double.NaN : value.path("waveform").asDouble();
      bpm[i] =
          detached || value.path("searching").asBoolean()
              ? Double.NaN
              : value.path("pulseRate").asDouble();
    }
    return new Reference(
        PulseFile.waveform(file, times, pulse),
        PulseFile.rates(times, bpm),
        true,
        notes(pulse, frames));
  }

  private List<String> notes(double[] pulse, int frames) {
    List<String> notes = new ArrayList<>();
    long faults = DoubleStream.of(pulse).filter(Double::isNaN).count();
    if (faults > 0) {
      notes.add(
          "the oximeter reports a probe error in " + faults + " of " + pulse.length + " samples");
    }
    int listed = root.path(FRAMES).size();
    if (listed > 0 && listed != frames) {
      notes.add(
          FolderEntries.name(file)
              + " lists "
              + listed
              + " frames, and the folder holds "
              + frames);
    }
    return notes;
  }

  private long[] stamps(String list) {
    JsonNode entries = root.path(list);
    long[] stamps = new long[entries.size()];
    for (int i = 0; i < stamps.length; i++) {
      JsonNode stamp = entries.path(i).path("Timestamp");
      if (!stamp.canConvertToLong() || stamp.longValue() < 0) {
        throw refusal(list, i, "\"Timestamp\" is missing or not a number of nanoseconds");
      }
      stamps[i] = stamp.longValue();
    }
    return stamps;
  }

  private InputException refusal(String list, int index, String problem) {
    return new InputException(file, "entry " + (index + 1) + " of \"" + list + "\": " + problem);
  }
}
