package org.pulsebench.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.rig.capture.SiteComparison;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Compare the beat's shape at the wrist and at the palm, as the palm paper does.",
    footer = "%nExample:%n  pulsebench rig compare data/s01/01 data/s02/01")
final class RigCompareCommand implements Callable<Integer> {
  @CommandLine.Spec CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "CAPTURE",
      description = "A ppg.csv or its folder. Several are averaged.")
  List<Path> captures;

  @Override
  public Integer call() {
    SiteComparison comparison = SiteComparison.of(captures);
    row("", "wrist", "palm", "difference");
    for (SiteComparison.Index index : comparison.indices()) {
      Double wrist = index.wrist();
      Double palm = index.palm();
      row(
          index.name() + "  " + index.meaning(),
          figure(wrist),
          figure(palm),
          figure(wrist == null || palm == null ? null : wrist - palm));
    }
    spec.commandLine()
        .getOut()
        .printf(
            Locale.ROOT,
            "%nPearson correlation of the averaged beats: %.4f%nFrom %.1f of %.1f s. Heights are in standard deviations of each waveform.%n",
            comparison.pearson(),
            comparison.seconds(),
            comparison.recordedSeconds());
    return ExitCode.OK;
  }

  private void row(String label, String wrist, String palm, String difference) {
    spec.commandLine()
        .getOut()
        .printf(Locale.ROOT, "%-18s %7s %7s %11s%n", label, wrist, palm, difference);
  }

  /** Rounds first, so that a tiny negative difference does not print as -0.000. */
  private static String figure(@Nullable Double value) {
    return value == null
        ? "none"
        : String.format(Locale.ROOT, "%.3f", Math.round(value * 1000) / 1000.0);
  }
}
