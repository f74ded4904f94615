package org.pulsebench.internal.datasets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsebench.api.Contents;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.tables.ForeignFormat;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.tables.Workbook;
import org.pulsebench.internal.video.Footage;

/**
 * A table of colour traces or ready-made signals.
 *
 * @param hidden the columns that no method may see, because the file is also the reference
 */
record TraceFile(Path file, double rateHz, List<String> hidden) implements TraceSource {
  private static final Pattern TABLE_NAME = Pattern.compile("(?i).*\\.(csv|tsv|txt|dat|xls[xm]?)");
  private static final int SNIFFED_BYTES = 512;

  /** By its extension, else by whether it starts with text. */
  static boolean isTable(Path file) {
    if (Footage.isVideo(file)) {
      return false;
    }
    if (TABLE_NAME.matcher(FolderEntries.name(file)).matches() || !Files.isRegularFile(file)) {
      return true;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(SNIFFED_BYTES);
      if (Workbook.isOne(file)) {
        return true;
      }
      ForeignFormat.refuse(file, start);
      return IntStream.range(0, start.length).allMatch(i -> start[i] < 0 || start[i] >= '\t');
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
  }

  @Override
  public List<Path> files() {
    return List.of(file);
  }

  @Override
  public String recipe() {
    return "table " + rateHz + " " + hidden;
  }

  @Override
  public Contents contents() {
    return columns(head()).contents();
  }

  @Override
  public double originSeconds() {
    return TableClock.of(Table.ofNumbers(file, TraceFile::isKnown), rateHz).seconds()[0];
  }

  @Override
  public Traces read() {
    Table table = Table.ofNumbers(file, TraceFile::isKnown);
    TraceColumns columns = columns(table);
    TableClock clock = TableClock.of(table, rateHz);
    double[] times = TableClock.fromZero(clock.seconds());
    List<String> notes = new ArrayList<>(clock.notes(table, rateHz));
    Map<String, Rgb> regions = new LinkedHashMap<>();
    columns
        .regions()
        .forEach(
            (name, rgb) ->
                regions.put(
                    name,
                    new Rgb(
                        values(table, rgb.get(0), notes),
                        values(table, rgb.get(1), notes),
                        values(table, rgb.get(2), notes))));
    boolean[] tracked = tracked(regions.values(), times.length);
    regions.replaceAll((name, colour) -> colour.map(values -> held(values, tracked)));
    // A gap in a ready-made signal is its method's failure, so it leaves the frame usable.
    Map<String, double[]> signals = new LinkedHashMap<>();
    columns.signals().forEach((name, column) -> signals.put(name, signal(table, column, notes)));
    return new Traces(times, tracked, regions, signals, notes.stream().limit(3).toList());
  }

  private Table head() {
    Table head = Table.headOfNumbers(file, TraceFile::isKnown);
    // Only all of an unnamed first column tells a clock from a signal that starts by rising.
    return head.hasHeader() || head.names().size() == 1
        ? head
        : Table.ofNumbers(file, TraceFile::isKnown);
  }

  private TraceColumns columns(Table table) {
    return TraceColumns.of(table, hidden::contains);
  }

  private static boolean isKnown(String name) {
    return TraceColumns.isColour(name) || PulseFile.isKnown(name);
  }

  private static double[] values(Table table, int column, List<String> notes) {
    double[] values = table.numbers(column);
    TableClock.missing(table, column, values).ifPresent(notes::add);
    return values;
  }

  /** A column of occasional remarks looks empty in its first rows, and is no reason to refuse. */
  private static double[] signal(Table table, int column, List<String> notes) {
    return table.holdsAnyNumber(column)
        ? values(table, column, notes)
        : DoubleStream.generate(() -> Double.NaN).limit(table.rows()).toArray();
  }

  /** Extractors write nothing, NaN or black for a frame without skin. */
  private boolean[] tracked(Collection<Rgb> regions, int frames) {
    boolean[] tracked = new boolean[frames];
    boolean any = false;
    for (int frame = 0; frame < frames; frame++) {
      double light = 0;
      for (Rgb colour : regions) {
        light +=
            Math.abs(colour.red()[frame])
                + Math.abs(colour.green()[frame])
                + Math.abs(colour.blue()[frame]);
      }
      tracked[frame] = regions.isEmpty() || light > 0;
      any |= tracked[frame];
    }
    if (!any) {
      throw new InputException(
          file, "no row has all its colours: a column is empty, or every row is black");
    }
    return tracked;
  }

  /** Fills untracked frames from the last tracked one, so that no filter meets a NaN. */
  private static double[] held(double[] values, boolean[] tracked) {
    double[] held = new double[values.length];
    int last = IntStream.range(0, values.length).filter(i -> tracked[i]).findFirst().orElseThrow();
    for (int i = 0; i < held.length; i++) {
      last = tracked[i] ? i : last;
      held[i] = values[last];
    }
    return held;
  }
}
