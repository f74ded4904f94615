package org.pulsebench.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.gate.Gate;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ReportTable;
import org.pulsebench.internal.plots.Theme;
import org.pulsebench.internal.plots.WindowPlots;
import org.pulsebench.internal.ranking.Conclusion;
import org.pulsebench.internal.ranking.SetupText;
import org.pulsebench.internal.ranking.Standing;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.ranking.VerdictTopic;
import org.pulsebench.internal.store.ReportDetails;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.results.Results;
import org.pulsebench.results.WindowRow;

/** {@code report.html}: one file that needs no network. */
public final class ReportPage {
  /** Forbids every request, whatever the page holds. */
  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

  private ReportPage() {}

  public static void write(StoredRun run, Gate gate, List<WindowRow> windows) {
    List<ReportSection> sections =
        sections(run, gate, windows).filter(section -> !section.content().isEmpty()).toList();
    Element body =
        Element.of("body")
            .add(
                header(run.results(), gate),
                Element.of("nav").add(sections.stream().map(ReportSection::link).toList()),
                Element.of("main").add(sections.stream().map(ReportSection::html).toList()),
                Element.of("script").verbatim(resource("viewer.js")),
                Element.of("script").verbatim(resource("report.js")));
    AtomicFile.write(
        run.folder().resolve("report.html"),
        "<!DOCTYPE html>\n" + Element.of("html").with("lang", "en").add(head(run), body) + "\n");
  }

  private static Stream<ReportSection> sections(StoredRun run, Gate gate, List<WindowRow> windows) {
    Theme theme = Theme.of(run);
    ReportDetails details = RunFiles.details(run.folder());
    RankingSections ranking = new RankingSections(run, theme);
    WindowPlots plots = new WindowPlots(theme, windows);
    return Stream.of(
        ranking.leaderboard(),
        ranking.gate(gate),
        ranking.differences(),
        ranking.readouts(),
        ranking.latency(),
        SignalSections.agreement(plots),
        SignalSections.intervals(plots),
        new BreakdownSection(theme).section(),
        new WaveViewer(theme, details, windows).section(),
        SignalSections.shapes(theme, details.recordings()),
        TuningSection.of(theme),
        SignalSections.adversaries(theme, details.trainings()),
        SignalSections.training(theme, details.trainings()),
        RecordSections.exclusions(run.results()),
        RecordSections.protocol(run, RunFiles.provenance(run.folder())));
  }

  private static Element head(StoredRun run) {
    return Element.of("head")
        .add(
            Element.of("meta").with("charset", "utf-8"),
            Element.of("meta")
                .with("name", "viewport")
                .with("content", "width=device-width, initial-scale=1"),
            Element.of("meta")
                .with("http-equiv", "Content-Security-Policy")
                .with("content", POLICY),
            Element.of("link").with("rel", "icon").with("href", "data:,"),
            Element.of("title", run.title() + " \u2013 PulseBench"),
            Element.of("style").verbatim(resource("report.css")));
  }

  private static Element header(Results results, Gate gate) {
    Element badges = Element.of("p", Conclusion.basis(results)).styled("basis");
    if (results.synthetic()) {
      badges.add(badge("Synthetic data", "protocol", "caution"));
    }
    if (!results.complete()) {
      badges.add(badge("Incomplete run", "warnings", "bad"));
    }
    if (Standing.of(results).stream().anyMatch(Standing::leaked)) {
      badges.add(badge("Trained on test data", "leaderboard", "bad"));
    }
    if (SetupText.sweep(results).isPresent()) {
      badges.add(badge("Sweep: " + SetupText.CHOSEN_ON_TEST, "leaderboard", "caution"));
    }
    if (!results.gate().isEmpty()) {
      badges.add(
          gate.passed()
              ? badge("Gate passed", "gate", "good")
              : badge("Gate failed", "gate", "bad"));
    }
    if (!results.warnings().isEmpty()) {
      badges.add(
          badge(FigureText.count(results.warnings().size(), "warning"), "warnings", "caution"));
    }
    Element parts = Element.of("dl");
    for (VerdictTopic topic : Conclusion.topics(results)) {
      parts.add(Element.of("dt", topic.title()), topic(topic));
    }
    Element verdict =
        Element.of("div")
            .with("id", "verdict")
            .add(Element.of("p").add(Element.of("strong", Conclusion.headline(results))), parts);
    if (!results.complete()) {
      verdict.add(
          Element.of(
                  "p",
                  "The run is incomplete, so these figures cover only part of the planned work.")
              .styled("bad"));
    }
    return Element.of("header")
        .add(
            Element.of("h1", results.name()),
            badges,
            protocol(results.protocol().settings()),
            verdict);
  }

  private static Element topic(VerdictTopic topic) {
    Element text =
        Element.of("dd")
            .add(topic.sentences().stream().map(sentence -> Element.of("p", sentence)).toList());
    ReportTable table = topic.table();
    return table == null ? text : text.add(table.html(), SectionParts.note(topic.legend()));
  }

  /** The settings that most often make two papers' figures differ. */
  private static Element protocol(Map<String, String> settings) {
    boolean whole = "true".equals(settings.get("window.whole"));
    return Element.of(
            "p",
            Stream.of(
                    "split.type",
                    "window.whole",
                    "window.seconds",
                    "window.step_seconds",
                    "heart_rate.readout")
                .filter(settings::containsKey)
                .filter(key -> !key.startsWith("window.") || key.equals("window.whole") == whole)
                .map(key -> key + ": " + settings.get(key))
                .collect(Collectors.joining(" \u00b7 ")))
        .styled("note protocol");
  }

  private static Element badge(String text, String section, String style) {
    return Element.of("a", text).with("href", "#" + section).styled("badge " + style);
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
