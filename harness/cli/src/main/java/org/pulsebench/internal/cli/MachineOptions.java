package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.util.Optional;
import org.pulsebench.api.Device;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.executor.LocalExecutor;
import org.pulsebench.internal.executor.ProgressObserver;
import org.pulsebench.internal.executor.SlurmExecutor;
import org.pulsebench.internal.executor.SlurmOptions;
import org.pulsebench.internal.files.GpuSetup;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.runs.RunOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where and how tasks run. */
final class MachineOptions {
  private static final int MAX_JOBS = 1024;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Local tasks at once. The default is the number of cores, up to 4.")
  private int jobs = RunOptions.defaultJobs();

  @Option(names = "--device", paramLabel = "auto|cpu|gpu", description = "Where networks train.")
  private Device device = Device.AUTO;

  @Mixin private ExecutorOptions executor;

  RunOptions machine(Experiment experiment, PrintWriter err) {
    if (jobs < 1 || jobs > MAX_JOBS) {
      throw new InputException("--jobs must be from 1 to " + MAX_JOBS + ", not " + jobs);
    }
    ProgressObserver observer = ProgressLines.on(err);
    Optional<SlurmOptions> slurm = executor.slurm();
    if (slurm.isPresent()) {
      return new RunOptions(
          executor.cache(),
          new SlurmExecutor(slurm.get()),
          clusterDevice(slurm.get().gpus()),
          observer);
    }
    Device chosen = RunOptions.resolve(device, experiment.spec());
    GpuSetup gpu = GpuSetup.ofThisMachine();
    if (device == Device.AUTO
        && chosen == Device.CPU
        && experiment.spec().trains()
        && gpu.hasDriver()) {
      observer.note(
          "training on the CPU, though this machine has an NVIDIA driver: " + gpu.nextStep());
    }
    return new RunOptions(executor.cache(), new LocalExecutor(jobs), chosen, observer);
  }

  private Device clusterDevice(int gpus) {
    if (gpus < 0 || (device == Device.GPU && gpus == 0)) {
      throw new InputException("training on a cluster's GPUs needs --slurm-gpus 1 or more");
    }
    return gpus > 0 && device != Device.CPU ? Device.GPU : Device.CPU;
  }
}
