package org.pulsebench.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pulsebench.internal.gate.Gate;
import org.pulsebench.internal.markup.Escape;
import org.pulsebench.internal.markup.ReportTable;
import org.pulsebench.internal.ranking.Conclusion;
import org.pulsebench.internal.ranking.Leaderboard;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.ranking.VerdictTopic;
import org.pulsebench.results.Results;

/** A run's verdicts, short enough for a pull request. */
final class MarkdownSummary {
  private static final int MOST_ITEMS = 10;

  private MarkdownSummary() {}

  static String of(StoredRun run, Gate gate) {
    Results results = run.results();
    List<String> blocks = new ArrayList<>();
    blocks.add("## PulseBench: " + Escape.markdown(run.title()));
    blocks.add("**" + gate.outcome() + "** " + Escape.markdown(Conclusion.headline(results)));
    // What failed comes first: it is why the summary is read.
    if (!gate.passed()) {
      blocks.addAll(checks(gate));
    }
    blocks.add("### Leaderboard");
    blocks.add(Leaderboard.compact(run).markdown().strip());
    blocks.add(
        Escape.markdown(
            Conclusion.basis(results) + ". " + String.join(" ", Leaderboard.legend(run))));
    List<String> departures = Leaderboard.departures(run);
    if (!departures.isEmpty()) {
      blocks.add(
          "<details><summary>Departures from the papers</summary>\n\n"
              + bullets(departures)
              + "\n\n</details>");
    }
    Conclusion.topics(results).forEach(topic -> blocks.addAll(topic(topic)));
    if (gate.passed()) {
      blocks.addAll(checks(gate));
    }
    blocks.addAll(list("Why the run is incomplete", results.failures()));
    blocks.addAll(
        list(
            "Excluded recordings",
            results.recordings().excluded().stream()
                .map(exclusion -> exclusion.recording() + ": " + exclusion.reason())
                .toList()));
    blocks.addAll(list("Warnings", results.warnings()));
    return String.join("\n\n", blocks) + "\n";
  }

  private static List<String> checks(Gate gate) {
    List<String> blocks = new ArrayList<>();
    if (gate.checks().size() > 1) {
      blocks.add("### Gate\n\n" + gate.table().markdown().strip());
    }
    if (!gate.details().isEmpty()) {
      blocks.add(bullets(gate.details()));
    }
    gate.notes().forEach(note -> blocks.add(Escape.markdown(note)));
    return blocks;
  }

  private static List<String> topic(VerdictTopic topic) {
    List<String> blocks = new ArrayList<>(List.of("### " + topic.title()));
    List<String> sentences = topic.sentences();
    blocks.add(sentences.size() == 1 ? Escape.markdown(sentences.get(0)) : bullets(sentences));
    ReportTable table = topic.table();
    if (table != null) {
      blocks.add((table.markdown() + "\n" + Escape.markdown(topic.legend())).strip());
    }
    return blocks;
  }

  private static String bullets(List<String> items) {
    return items.stream()
        .map(item -> "- " + Escape.markdown(item))
        .collect(Collectors.joining("\n"));
  }

  private static List<String> list(String title, List<String> items) {
    if (items.isEmpty()) {
      return List.of();
    }
    String more =
        items.size() > MOST_ITEMS
            ? "\n- and " + (items.size() - MOST_ITEMS) + " more in results.json"
            : "";
    return List.of(
        "### " + title, bullets(items.subList(0, Math.min(items.size(), MOST_ITEMS))) + more);
  }
}
