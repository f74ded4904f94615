package org.pulsebench.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.executor.SlurmOptions;
import org.pulsebench.internal.files.CacheFolder;
import picocli.CommandLine.Option;

/** The options that say where tasks run, and where their outputs are kept. */
final class ExecutorOptions {
  enum Where {
    LOCAL,
    SLURM
  }

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "The folder for task outputs, instead of PULSEBENCH_CACHE.")
  private Path cache = CacheFolder.locate();

  @Option(names = "--executor", paramLabel = "local|slurm", description = "Where tasks run.")
  private Where executor = Where.LOCAL;

  @Option(names = "--slurm-partition", paramLabel = "NAME", description = "The partition.")
  private @Nullable String partition;

  @Option(
      names = "--slurm-time",
      paramLabel = "TIME",
      description = "Each job's time limit, such as 2:00:00.")
  private @Nullable String time;

  @Option(
      names = "--slurm-memory",
      paramLabel = "SIZE",
      description = "Each job's memory, such as 8G.")
  private @Nullable String memory;

  @Option(names = "--slurm-gpus", paramLabel = "N", description = "GPUs for each training.")
  private int gpus;

  @Option(
      names = "--slurm-option",
      paramLabel = "FLAG",
      description = "Passed to sbatch, as in --slurm-option=--account=lab. Repeatable.")
  private List<String> extra = new ArrayList<>();

  Cache cache() {
    return new Cache(cache);
  }

  /** Empty if tasks run on this machine. */
  Optional<SlurmOptions> slurm() {
    SlurmOptions slurm = new SlurmOptions(partition, time, memory, gpus, extra);
    if (executor == Where.SLURM) {
      return Optional.of(slurm);
    }
    if (!slurm.equals(new SlurmOptions(null, null, null, 0, List.of()))) {
      throw new InputException("the --slurm options need --executor slurm");
    }
    return Optional.empty();
  }
}
