package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.CachePruner;
import org.pulsebench.internal.files.CacheFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "cache",
    description = "Shows or prunes the cache of task outputs.",
    footer = {"", "Example:", "  pulsebench cache prune --older-than 7"})
final class CacheCommand implements Callable<Integer> {
  enum Action {
    SHOW,
    PRUNE
  }

  @CommandLine.Spec private CommandSpec command;

  @Parameters(arity = "0..1", paramLabel = "show|prune", description = "The default is show.")
  private Action action = Action.SHOW;

  @Option(
      names = "--older-than",
      paramLabel = "DAYS",
      description = "Prunes what no run has used for this long. The default is 30.")
  private int days = 30;

  @Option(names = "--all", description = "Prunes every task output.")
  private boolean all;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "The cache, instead of PULSEBENCH_CACHE.")
  private Path folder = CacheFolder.locate();

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    Cache cache = new Cache(folder);
    if (days < 0) {
      throw new InputException("--older-than must be 0 or more days, not " + days);
    }
    if (action == Action.PRUNE) {
      out.println(
          row(
              "removed",
              CachePruner.prune(cache, Instant.now().minus(Duration.ofDays(all ? 0 : days)))));
    }
    Map<String, CachePruner.Usage> usage = CachePruner.usage(cache);
    out.println("Cache: " + cache.root() + (usage.isEmpty() ? " holds no task output" : ""));
    usage.forEach((kind, size) -> out.println(row(kind, size)));
    return ExitCode.OK;
  }

  private static String row(String kind, CachePruner.Usage usage) {
    return String.format(
        Locale.ROOT, "%-11s%7d entries %10.1f MB", kind, usage.entries(), usage.bytes() / 1e6);
  }
}
