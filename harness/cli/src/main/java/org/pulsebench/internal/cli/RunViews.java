package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.pulsebench.internal.gate.Gate;
import org.pulsebench.internal.html.ReportPage;
import org.pulsebench.internal.pipeline.PipelineFiles;
import org.pulsebench.internal.pipeline.TerminalSummary;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.results.WindowRow;

/** The views of a stored run. */
final class RunViews {
  private RunViews() {}

  /** Writes report.html, summary.md, junit.xml and allure-results/ from the stored files. */
  static void write(Path runFolder) {
    StoredRun run = StoredRun.read(runFolder);
    List<WindowRow> windows = RunFiles.windows(runFolder);
    Gate gate = Gate.afterRun(run);
    ReportPage.write(run, gate, windows);
    PipelineFiles.write(runFolder, run, gate, windows);
  }

  /** Prints the ranked table and the gate's checks, and returns whether the gate passed. */
  static boolean print(Path runFolder, PrintWriter out) {
    StoredRun run = StoredRun.read(runFolder);
    out.print(TerminalSummary.of(run));
    Gate gate = Gate.afterRun(run);
    if (!run.results().gate().isEmpty() || !gate.passed()) {
      out.println();
      print(gate, out);
    }
    out.flush();
    return gate.passed();
  }

  static void print(Gate gate, PrintWriter out) {
    out.print(TerminalSummary.of(gate));
    out.flush();
  }
}
