package org.pulsebench.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pulsebench.internal.gate.Gate;
import org.pulsebench.internal.markup.Escape;
import org.pulsebench.internal.markup.ReportTable;
import org.pulsebench.internal.ranking.Conclusion;
import org.pulsebench.internal.ranking.Leaderboard;
import org.pulsebench.internal.ranking.ReadoutRanking;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.ranking.VerdictTopic;

/** A run's verdicts for a terminal or a log. Lines are not wrapped, so they can be searched. */
public final class TerminalSummary {
  private TerminalSummary() {}

  /** The tables, and last the verdict, which is what stays on the screen. */
  public static String of(StoredRun run) {
    List<String> blocks = new ArrayList<>();
    blocks.add(lines(List.of(run.title() + ": " + Conclusion.basis(run.results()))));
    blocks.add(Leaderboard.compact(run).terminal());
    blocks.add(lines(Leaderboard.legend(run)));
    blocks.add(lines(Leaderboard.departures(run)));
    ReadoutRanking readouts = new ReadoutRanking(run.results());
    if (readouts.disagreement().isPresent()) {
      blocks.add("HR MAE (bpm) by readout\n" + readouts.table().terminal());
    }
    blocks.add(lines(List.of(Conclusion.headline(run.results()))));
    for (VerdictTopic topic : Conclusion.topics(run.results())) {
      blocks.add(lines(topic.sentences()));
      ReportTable table = topic.table();
      if (table != null) {
        blocks.add(table.terminal() + lines(List.of(topic.legend())));
      }
    }
    return paragraphs(blocks);
  }

  public static String of(Gate gate) {
    return paragraphs(
        List.of(
            gate.table().terminal(),
            lines(gate.details()),
            lines(gate.notes().stream().map(note -> "Note: " + note).toList()),
            lines(List.of(gate.outcome()))));
  }

  private static String lines(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.isEmpty())
        .map(line -> Escape.terminal(line) + "\n")
        .collect(Collectors.joining());
  }

  private static String paragraphs(List<String> blocks) {
    return blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n"));
  }
}
