package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.audit.ClockError;
import org.pulsebench.internal.audit.Inspection;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.spec.SpecReader;
import org.pulsebench.internal.store.CsvText;
import org.pulsebench.internal.store.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description =
        "Audit a dataset: clocks, gaps, tracking, label lag and drift, foreign labels and duplicates.",
    footer = {
      "",
      "Examples:",
      "  pulsebench inspect ubfc ~/data/UBFC",
      "  pulsebench inspect table clips --set region.type=palm --json"
    })
final class InspectCommand implements Callable<Integer> {
  private static final List<String> HEADINGS =
      List.of(
          "recording",
          "subject",
          "seconds",
          "fps",
          "label s",
          "gaps",
          "tracked %",
          "lag ms",
          "oximeter bpm");

  /** The columns before this one are text. */
  private static final int FIRST_NUMBER = 2;

  @CommandLine.Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "ADAPTER",
      description = "The layout; see 'pulsebench list adapters'.")
  private String adapter;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PATH",
      description = "The dataset's folder.")
  private @Nullable Path folder;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "One of the adapter's settings, as in a spec. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON instead of a table.")
  private boolean json;

  @Mixin private PreviewOption preview;

  @Override
  public Integer call() {
    Dataset dataset = open(Plugins.named("adapter", adapter, Plugins.adapters()));
    preview.write(dataset.recordings(), command.commandLine().getErr());
    ProgressLines progress = ProgressLines.on(command.commandLine().getErr());
    AtomicInteger done = new AtomicInteger();
    Inspection inspection =
        Inspection.of(
            dataset,
            Band.DEFAULT,
            () ->
                progress.progress("inspect", done.incrementAndGet(), dataset.recordings().size()));
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.print(Json.pretty(inspection));
    } else {
      printTable(inspection, out);
      printProblems(inspection, out);
    }
    return ExitCode.OK;
  }

  private <S extends Record> Dataset open(DatasetAdapter<S> reader) {
    S settings = SpecReader.settings(reader, assignments);
    if (reader.needsFolder() && (folder == null || !Files.exists(folder))) {
      throw new InputException(
          (folder == null ? "give the dataset's folder" : folder + ": no such folder")
              + "; "
              + adapter
              + " expects "
              + reader.layout());
    }
    return reader.open(folder == null ? Path.of("") : folder, settings);
  }

  private static void printTable(Inspection inspection, PrintWriter out) {
    List<List<String>> rows =
        Stream.concat(
                Stream.of(HEADINGS), inspection.recordings().stream().map(InspectCommand::cells))
            .toList();
    int[] widths =
        IntStream.range(0, HEADINGS.size())
            .map(
                column ->
                    rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow())
            .toArray();
    for (List<String> row : rows) {
      out.println(
          IntStream.range(0, widths.length)
              .mapToObj(
                  column -> {
                    String padding = " ".repeat(widths[column] - row.get(column).length());
                    return column < FIRST_NUMBER
                        ? row.get(column) + padding
                        : padding + row.get(column);
                  })
              .collect(Collectors.joining("  ")));
    }
  }

  private static List<String> cells(Inspection.Row row) {
    return List.of(
        row.recording(),
        row.subject(),
        number(row.seconds(), 1, "%.1f"),
        number(row.fps(), 1, "%.2f"),
        number(row.labelSeconds(), 1, "%.1f"),
        number(row.gaps(), 1, "%.0f"),
        number(row.trackingCoverage(), 100, "%.1f"),
        number(row.labelLagSeconds(), 1000, "%.0f"),
        number(row.oximeterDisagreementBpm(), 1, "%.1f"));
  }

  private static String number(@Nullable Number value, double scale, String format) {
    return value == null ? "-" : String.format(Locale.ROOT, format, scale * value.doubleValue());
  }

  private static void printCorrections(List<Inspection.Row> rows, PrintWriter out) {
    List<Inspection.Row> adrift =
        rows.stream().filter(row -> row.referenceOffsetS() != null).toList();
    if (adrift.isEmpty()) {
      return;
    }
    out.println();
    out.println("Clock corrections for dataset.csv (add them to any that it already gives):");
    out.println("recording," + ClockError.OFFSET_COLUMN + "," + ClockError.DRIFT_COLUMN);
    for (Inspection.Row row : adrift) {
      out.println(
          CSVFormat.DEFAULT.format(
              CsvText.guard(row.recording()),
              number(row.referenceOffsetS(), 1, "%.3f"),
              number(row.referenceDriftPercent(), 1, "%.3f")));
    }
    out.println();
  }

  private static void printProblems(Inspection inspection, PrintWriter out) {
    out.println();
    inspection.notes().forEach(note -> out.println("note: " + note));
    List<Inspection.Row> rows = inspection.recordings();
    rows.forEach(
        row -> row.problems().forEach(problem -> out.println(row.recording() + ": " + problem)));
    printCorrections(rows, out);
    out.println(
        rows.size()
            + (inspection.synthetic() ? " synthetic" : "")
            + (rows.size() == 1 ? " recording, " : " recordings, ")
            + rows.stream().filter(row -> !row.problems().isEmpty()).count()
            + " with problems, "
            + rows.stream().filter(row -> !row.readable()).count()
            + " unreadable");
  }
}
