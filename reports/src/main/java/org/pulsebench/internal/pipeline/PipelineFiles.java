package org.pulsebench.internal.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.checks.Check;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.gate.Gate;
import org.pulsebench.internal.gate.GateCheck;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.plots.RankingPlots;
import org.pulsebench.internal.plots.Theme;
import org.pulsebench.internal.plots.WindowPlots;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Latency;
import org.pulsebench.results.WindowRow;

/**
 * Writes a gate's verdicts for a CI server: {@code junit.xml}, {@code summary.md} and {@code
 * allure-results/}.
 */
public final class PipelineFiles {
  static final String ALLURE_RESULTS = "allure-results";

  private PipelineFiles() {}

  public static void write(Path folder, StoredRun run, Gate gate, List<WindowRow> windows) {
    List<Check> checks = withPlots(run, gate, windows);
    AtomicFile.write(folder.resolve("summary.md"), MarkdownSummary.of(run, gate));
    JunitXml.write(folder.resolve("junit.xml"), run.title(), checks);
    AllureResults.write(folder.resolve(ALLURE_RESULTS), checks);
  }

  private static List<Check> withPlots(StoredRun run, Gate gate, List<WindowRow> windows) {
    Theme theme = Theme.of(run);
    RankingPlots ranking = new RankingPlots(theme);
    WindowPlots plots = new WindowPlots(theme, windows);
    Map<String, Element> blandAltman = plots.blandAltman();
    Map<String, Element> scatter = plots.scatter();
    List<Check> checks = new ArrayList<>();
    for (GateCheck check : gate.checks()) {
      Metric metric = Metric.byId(check.metric()).orElse(Metric.HR_MAE_BPM);
      Latency latency = StoredRun.isLatency(check.metric()) ? run.latency() : null;
      List<Check.Attachment> attachments =
          Stream.of(
                  attachment(
                      "All methods",
                      latency == null ? ranking.intervals(metric) : ranking.tradeOff(latency)),
                  attachment("Bland-Altman plot", blandAltman.get(check.method())),
                  attachment("Estimate against reference", scatter.get(check.method())))
              .flatMap(Optional::stream)
              .toList();
      checks.add(
          new Check(
              suite(run),
              check.name(),
              check.status(),
              CheckRemarks.detail(run, gate, check),
              attachments));
    }
    return checks;
  }

  /** Completeness stays out of the name, or a failure would start a new history. */
  private static String suite(StoredRun run) {
    return run.results().name() + (run.results().synthetic() ? " (synthetic data)" : "");
  }

  private static Optional<Check.Attachment> attachment(String name, @Nullable Element svg) {
    return Optional.ofNullable(svg)
        .map(plot -> new Check.Attachment(name, "image/svg+xml", plot.toString()));
  }
}
