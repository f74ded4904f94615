package org.pulsebench.internal.plan;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Series;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.IoFailure;

/** Stores an {@link ExtractedRecording} exactly. */
final class ExtractedCodec {
  private ExtractedCodec() {}

  static void write(Path file, ExtractedRecording extracted) {
    AtomicFile.write(
        file,
        stream -> {
          DataOutputStream out = new DataOutputStream(stream);
          writeTraces(out, extracted.traces());
          writeReference(out, extracted.reference());
        });
  }

  static ExtractedRecording read(Path file) {
    try (DataInputStream in = BinaryIo.open(file)) {
      return new ExtractedRecording(readTraces(in), readReference(in));
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
  }

  private static void writeTraces(DataOutputStream out, Traces traces) throws IOException {
    BinaryIo.writeDoubles(out, traces.timesSeconds());
    for (boolean tracked : traces.tracked()) {
      out.writeBoolean(tracked);
    }
    BinaryIo.writeTexts(out, traces.regions().keySet());
    for (Rgb region : traces.regions().values()) {
      BinaryIo.writeDoubles(out, region.red());
      BinaryIo.writeDoubles(out, region.green());
      BinaryIo.writeDoubles(out, region.blue());
    }
    BinaryIo.writeTexts(out, traces.columns().keySet());
    for (double[] column : traces.columns().values()) {
      BinaryIo.writeDoubles(out, column);
    }
    BinaryIo.writeTexts(out, traces.notes());
  }

  private static Traces readTraces(DataInputStream in) throws IOException {
    double[] times = BinaryIo.readDoubles(in);
    boolean[] tracked = new boolean[times.length];
    for (int i = 0; i < tracked.length; i++) {
      tracked[i] = in.readBoolean();
    }
    Map<String, Rgb> regions = new LinkedHashMap<>();
    for (String name : BinaryIo.readTexts(in)) {
      regions.put(
          name,
          new Rgb(BinaryIo.readDoubles(in), BinaryIo.readDoubles(in), BinaryIo.readDoubles(in)));
    }
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (String name : BinaryIo.readTexts(in)) {
      columns.put(name, BinaryIo.readDoubles(in));
    }
    return new Traces(times, tracked, regions, columns, BinaryIo.readTexts(in));
  }

  private static void writeReference(DataOutputStream out, Reference reference) throws IOException {
    writeSeries(out, reference.pulse());
    Series oximeter = reference.oximeterBpm();
    out.writeBoolean(oximeter != null);
    if (oximeter != null) {
      writeSeries(out, oximeter);
    }
    out.writeBoolean(reference.synchronised());
    BinaryIo.writeTexts(out, reference.notes());
    out.writeInt(reference.beatRunsSeconds().size());
    for (double[] run : reference.beatRunsSeconds()) {
      BinaryIo.writeDoubles(out, run);
    }
  }

  private static Reference readReference(DataInputStream in) throws IOException {
    return new Reference(
        readSeries(in),
        in.readBoolean() ? readSeries(in) : null,
        in.readBoolean(),
        BinaryIo.readTexts(in),
        readRuns(in));
  }

  private static List<double[]> readRuns(DataInputStream in) throws IOException {
    List<double[]> runs = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      runs.add(BinaryIo.readDoubles(in));
    }
    return runs;
  }

  private static void writeSeries(DataOutputStream out, Series series) throws IOException {
    BinaryIo.writeDoubles(out, series.timesSeconds());
    BinaryIo.writeDoubles(out, series.values());
  }

  private static Series readSeries(DataInputStream in) throws IOException {
    return new Series(BinaryIo.readDoubles(in), BinaryIo.readDoubles(in));
  }
}
