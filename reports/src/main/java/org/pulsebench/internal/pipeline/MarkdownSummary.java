package org.pulsebench.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pulsebench.internal.gate.Gate;
import org.pulsebench.internal.markup.Escape;
import org.pulsebench.internal.ranking.Conclusion;
import org.pulsebench.internal.ranking.Leaderboard;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.results.Results;

/** A run's verdicts, short enough for a pull request. */
final class MarkdownSummary {
  private static final int MOST_ITEMS = 10;

  private MarkdownSummary() {}

  static String of(StoredRun run, Gate gate) {
    Results results = run.results();
    List<String> blocks = new ArrayList<>();
    blocks.add("## PulseBench: " + Escape.markdown(run.title()));
    blocks.add(
        "**"
            + gate.outcome()
            + "** "
            + Escape.markdown(String.join(" ", Conclusion.sentences(results))));
    blocks.add(Leaderboard.compact(run).markdown().strip());
    blocks.add(
        Escape.markdown(
            Conclusion.basis(results) + ". " + String.join(" ", Leaderboard.notes(run))));
    if (gate.checks().size() > 1) {
      blocks.add("### Gate\n\n" + gate.table().markdown().strip());
    }
    gate.notes().forEach(note -> blocks.add(Escape.markdown(note)));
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

  private static List<String> list(String title, List<String> items) {
    if (items.isEmpty()) {
      return List.of();
    }
    String more =
        items.size() > MOST_ITEMS
            ? "\n- and " + (items.size() - MOST_ITEMS) + " more in results.json"
            : "";
    return List.of(
        "### " + title,
        items.stream()
                .limit(MOST_ITEMS)
                .map(item -> "- " + Escape.markdown(item))
                .collect(Collectors.joining("\n"))
            + more);
  }
}
