package org.pulsebench.run;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pulsebench.api.Device;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.executor.LocalExecutor;
import org.pulsebench.internal.executor.ProgressObserver;
import org.pulsebench.internal.files.CacheFolder;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.runs.RunOptions;
import org.pulsebench.internal.runs.Runner;
import org.pulsebench.results.Results;

/**
 * Runs a spec from Java. An instance is immutable; each {@code with} method returns a new one.
 *
 * <pre>{@code
 * Results results = PulseBench.of(Path.of("spec.yaml")).withSetting("seeds", "[1, 2]").run(Path.of("runs/mine"));
 * }</pre>
 *
 * <p>Plug-ins are found on the class path. The run folder gets no report; {@code pulsebench report}
 * adds it.
 */
public final class PulseBench {
  private final Path spec;
  private final List<String> assignments;
  private final Path cache;
  private final int jobs;
  private final Device device;

  private PulseBench(Path spec, List<String> assignments, Path cache, int jobs, Device device) {
    this.spec = spec;
    this.assignments = assignments;
    this.cache = cache;
    this.jobs = jobs;
    this.device = device;
  }

  public static PulseBench of(Path spec) {
    return new PulseBench(
        spec, List.of(), CacheFolder.locate(), RunOptions.defaultJobs(), Device.AUTO);
  }

  /** Overrides a dotted key with a YAML value, as {@code --set} does. */
  public PulseBench withSetting(String key, String yaml) {
    return new PulseBench(
        spec,
        Stream.concat(assignments.stream(), Stream.of(key + "=" + yaml)).toList(),
        cache,
        jobs,
        device);
  }

  /** Chooses the folder for task outputs. */
  public PulseBench withCache(Path folder) {
    return new PulseBench(spec, assignments, folder, jobs, device);
  }

  public PulseBench withJobs(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("jobs must be at least 1, not " + count);
    }
    return new PulseBench(spec, assignments, cache, count, device);
  }

  public PulseBench withDevice(Device chosen) {
    return new PulseBench(spec, assignments, cache, jobs, chosen);
  }

  /**
   * Trains, scores and writes a run folder. Check {@link Results#complete} before using the
   * figures.
   *
   * @throws InputException with every problem of the spec, or if {@code out} cannot be used
   * @throws org.pulsebench.api.SetupException if the machine lacks something
   */
  public Results run(Path out) throws InterruptedException {
    Experiment experiment = Experiment.load(spec, assignments, System.getenv());
    RunOptions machine =
        new RunOptions(
            new Cache(cache),
            new LocalExecutor(jobs),
            RunOptions.resolve(device, experiment.spec()),
            ProgressObserver.SILENT);
    return new Runner(machine).run(experiment, out, false, staging -> {}).results();
  }
}
