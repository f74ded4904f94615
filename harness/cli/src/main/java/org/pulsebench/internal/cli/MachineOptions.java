package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Device;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.executor.LocalExecutor;
import org.pulsebench.internal.executor.SlurmExecutor;
import org.pulsebench.internal.executor.SlurmOptions;
import org.pulsebench.internal.files.CacheFolder;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.runs.Machine;
import picocli.CommandLine.Option;

/** The options that say where and how tasks run. */
final class MachineOptions {
  private static final int MAX_JOBS = 1024;

  enum Where {
    LOCAL,
    SLURM
  }

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Local tasks at once. The default is the number of cores, up to 4.")
  private int jobs = Machine.defaultJobs();

  @Option(names = "--device", paramLabel = "auto|cpu|gpu", description = "Where networks train.")
  private Device device = Device.AUTO;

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

  Machine machine(Experiment experiment, PrintWriter err) {
    if (jobs < 1 || jobs > MAX_JOBS) {
      throw new InputException("--jobs must be from 1 to " + MAX_JOBS + ", not " + jobs);
    }
    SlurmOptions slurm = new SlurmOptions(partition, time, memory, gpus, extra);
    if (executor == Where.SLURM) {
      return new Machine(
          new Cache(cache), new SlurmExecutor(slurm), clusterDevice(), ProgressLines.on(err));
    }
    if (!slurm.equals(new SlurmOptions(null, null, null, 0, List.of()))) {
      throw new InputException("the --slurm options need --executor slurm");
    }
    return new Machine(
        new Cache(cache),
        new LocalExecutor(jobs),
        Machine.resolve(device, experiment.spec()),
        ProgressLines.on(err));
  }

  /** The login node's own devices say nothing about the cluster's. */
  private Device clusterDevice() {
    if (gpus < 0 || (device == Device.GPU && gpus == 0)) {
      throw new InputException("training on a cluster's GPUs needs --slurm-gpus 1 or more");
    }
    return gpus > 0 && device != Device.CPU ? Device.GPU : Device.CPU;
  }
}
