package org.pulsebench.internal.toys;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pulsebench.api.Device;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.executor.LocalExecutor;
import org.pulsebench.internal.executor.ProgressObserver;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.plan.Task;
import org.pulsebench.internal.runs.RunOptions;
import org.pulsebench.internal.runs.Runner;

/** A folder with a spec, toy recordings under {@code data}, and a cache. */
public record Study(Path folder) {
  public static final String HEAD = "version: 1\ndatasets:\n  d: {adapter: toy, path: data}\n";

  /** Subjects s1, s2 and so on, each with one 12 s recording at its own rate. */
  public static Study of(Path folder, int subjects) {
    Study study = new Study(folder);
    for (int i = 1; i <= subjects; i++) {
      study.add("s" + i + "-1", 60 + 3 * i, 360);
    }
    return study;
  }

  public void add(String id, double bpm, int frames) {
    write("data/" + id + ".video", bpm + " " + frames);
    write("data/" + id + ".label", String.valueOf(bpm));
  }

  public Path write(String name, String text) {
    AtomicFile.write(folder.resolve(name), text);
    return folder.resolve(name);
  }

  public Experiment load(String spec, String... assignments) {
    return Experiment.load(write("spec.yaml", spec), List.of(assignments), Map.of("DATA", "data"));
  }

  public Cache cache() {
    return new Cache(folder.resolve("cache"));
  }

  public Runner runner() {
    return new Runner(
        new RunOptions(cache(), new LocalExecutor(2), Device.CPU, ProgressObserver.SILENT));
  }

  public Runner.Outcome run(Experiment experiment, String out) throws InterruptedException {
    return runner().run(experiment, folder.resolve(out), false, staging -> {});
  }

  /** The tasks that a run would compute. */
  public List<String> pending(Experiment experiment) {
    return runner().preview(experiment, false).pending().stream().map(Task::toString).toList();
  }
}
