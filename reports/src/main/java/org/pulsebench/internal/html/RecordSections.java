package org.pulsebench.internal.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ReportTable;
import org.pulsebench.internal.markup.ReportTable.ReportColumn;
import org.pulsebench.internal.markup.TableCell;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.statistics.Bootstrap;
import org.pulsebench.results.Exclusion;
import org.pulsebench.results.Provenance;
import org.pulsebench.results.RecordingCounts;
import org.pulsebench.results.Results;

/** What was left out, and how the run came about. */
final class RecordSections {
  private RecordSections() {}

  static ReportSection exclusions(Results results) {
    RecordingCounts recordings = results.recordings();
    List<Element> content = new ArrayList<>();
    content.add(
        Element.of(
            "p",
            FigureText.count(recordings.found(), "recording")
                + " found: "
                + recordings.used()
                + " used and "
                + recordings.excluded().size()
                + " excluded."));
    if (!recordings.excluded().isEmpty()) {
      content.add(
          SectionParts.table(
              ReportTable.of(
                  recordings.excluded(),
                  List.<ReportColumn<Exclusion>>of(
                      new ReportColumn<>(
                          "Dataset", exclusion -> TableCell.text(exclusion.dataset())),
                      new ReportColumn<>(
                          "Recording", exclusion -> TableCell.text(exclusion.recording())),
                      new ReportColumn<>(
                          "Reason", exclusion -> TableCell.text(exclusion.reason()))))));
    }
    if (!results.protocol().droppedWindows().isEmpty()) {
      content.addAll(
          List.of(
              Element.of("h3", "Windows left out for every method"),
              SectionParts.pairs("Reason", "Windows", results.protocol().droppedWindows())));
    }
    if (!results.failures().isEmpty()) {
      content.addAll(
          List.of(
              Element.of("h3", "Why the run is incomplete"),
              SectionParts.list(results.failures())));
    }
    if (!results.warnings().isEmpty()) {
      content.addAll(List.of(Element.of("h3", "Warnings"), SectionParts.list(results.warnings())));
    }
    return new ReportSection("warnings", "Exclusions and warnings", content);
  }

  static ReportSection protocol(StoredRun run, Provenance provenance) {
    Results results = run.results();
    Map<String, String> protocol = new HashMap<>(results.protocol().settings());
    protocol.put("seeds", results.seeds().toString());
    protocol.put("scorer_revision", Integer.toString(results.protocol().scorerRevision()));
    Map<String, String> origin = new HashMap<>(provenance.versions());
    origin.putAll(provenance.hardware());
    return new ReportSection(
        "protocol",
        "Protocol and provenance",
        List.of(
            Element.of("p", "Runs can be compared when they share this protocol hash: ")
                .add(Element.of("code", results.protocol().hash())),
            SectionParts.note(
                "Started "
                    + provenance.started().replaceFirst("\\.\\d+", "")
                    + " and took "
                    + FigureText.fixed(provenance.seconds(), 1)
                    + " s. Intervals are "
                    + (run.hasPercentileIntervals()
                        ? "percentiles of "
                        : "a studentised bootstrap of ")
                    + FigureText.whole(Bootstrap.RESAMPLES)
                    + " seeded resamples of the subjects."),
            Element.of("div")
                .styled("beside")
                .add(
                    SectionParts.pairs("Setting", "Value", protocol),
                    SectionParts.pairs("Software and hardware", "Value", origin)),
            SectionParts.folded(
                "Hashes of the inputs", SectionParts.pairs("Input", "Hash", provenance.inputs()))));
  }
}
