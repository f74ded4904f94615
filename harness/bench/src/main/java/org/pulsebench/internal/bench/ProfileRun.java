package org.pulsebench.internal.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import org.pulsebench.api.InputException;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.face.FaceModels;
import org.pulsebench.internal.files.Hardware;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.internal.video.Footage;
import org.pulsebench.internal.video.FrameReader;
import org.pulsebench.results.Latency;

/** One sitting of the profiler: it picks the cases, times them and stores the results. */
public final class ProfileRun {
  public static final String JSON = "jmh.json";
  public static final String LOG = "jmh.log";
  public static final String RECORDINGS = "jfr";

  private static final String TOO_NOISY =
      "'s latency is so noisy that a gate could miss a regression; profile again on an idle"
          + " machine, or with a longer --warmup or more --forks";

  /**
   * What is asked for.
   *
   * @param run whose methods are timed; null for the installed ones
   * @param video timed instead of the drawn clips
   * @param jfr whether each case gets a flight recording, which slows it
   */
  public record Request(
      @Nullable Path run,
      Path out,
      CaseSelection selection,
      TimingBudget budget,
      @Nullable Path video,
      boolean jfr) {}

  /** Hears of the work as it goes. */
  public interface Listener {
    void conditions(Map<String, String> conditions);

    void starting(BenchmarkCase next, int number, int count);

    void warning(String text);
  }

  /**
   * What came of it.
   *
   * @param complete whether every case ran
   * @param latencyStored whether the run's {@code latency.json} was written
   */
  public record Outcome(List<CaseTiming> measurements, boolean complete, boolean latencyStored) {}

  private final Request request;
  private final Listener listener;

  public ProfileRun(Request request, Listener listener) {
    this.request = request;
    this.listener = listener;
  }

  /** Checks all that it can before the first fork starts. */
  public Outcome run() {
    Path run = request.run();
    if (run != null) {
      RunFiles.results(run);
    }
    if (request.video() != null) {
      FrameReader.open(Footage.video(request.video())).close();
    }
    try (TemporaryFolder scratch = TemporaryFolder.create()) {
      ProfiledMethods stage =
          run == null
              ? ProfiledMethods.installed(scratch.folder(), request.video())
              : ProfiledMethods.read(run, scratch.folder(), request.video());
      Set<String> warnings = new LinkedHashSet<>();
      List<BenchmarkCase> cases =
          new CaseCatalogue(stage, request.selection(), run != null, warnings::add).cases();
      requireWritable(request.out());
      if (run != null && cases.stream().anyMatch(this::isLatency)) {
        requireWritable(run);
      }
      Map<String, String> conditions = TimingConditions.of(stage, request.budget(), run != null);
      announce(conditions, cases, warnings);
      return measure(stage, runnable(cases), conditions);
    }
  }

  private static void requireWritable(Path folder) {
    if (Files.exists(folder) && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
      throw new InputException(folder, "is not a folder that can be written to");
    }
    Folders.create(folder);
  }

  private void announce(
      Map<String, String> conditions, List<BenchmarkCase> cases, Set<String> warnings) {
    Map<String, String> all = new LinkedHashMap<>(Hardware.describe());
    all.putAll(conditions);
    if (cases.stream().anyMatch(found -> found.group() == HotPathGroup.REGIONS)) {
      all.put(
          "video",
          request.video() == null
              ? "small drawn clips of " + RegionsWorkload.SECONDS + " s"
              : request.video().toString());
    }
    listener.conditions(all);
    warnings.forEach(listener::warning);
    if (TimingConditions.busy()) {
      listener.warning("the machine is busy, so expect slow and noisy figures");
    }
  }

  /** The face models may need a download, which must not cost the other cases. */
  private List<BenchmarkCase> runnable(List<BenchmarkCase> cases) {
    BenchmarkCase face = new BenchmarkCase(HotPathGroup.REGIONS, RegionsWorkload.FACE);
    if (!cases.contains(face)) {
      return cases;
    }
    try {
      FaceModels.cached().install();
      return cases;
    } catch (SetupException e) {
      if (cases.size() == 1) {
        throw e;
      }
      listener.warning(face + " is not timed: " + e.getMessage());
      return cases.stream().filter(other -> !other.equals(face)).toList();
    }
  }

  private Outcome measure(
      ProfiledMethods stage, List<BenchmarkCase> cases, Map<String, String> conditions) {
    TimingBudget budget = request.budget();
    JmhRunner jmh =
        new JmhRunner(stage, budget, request.jfr() ? request.out().resolve(RECORDINGS) : null);
    List<CaseTiming> measurements = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      BenchmarkCase next = cases.get(i);
      listener.starting(next, i + 1, cases.size());
      try {
        measurements.add(
            withNetwork(
                stage,
                jmh.measure(next, isLatency(next) ? budget.latencyForks() : budget.forks())));
      } catch (RunnerException e) {
        listener.warning(
            next + " failed: " + JmhRunner.reason(e) + "; see " + request.out().resolve(LOG));
      }
      jmh.save(request.out());
    }
    return new Outcome(
        measurements, measurements.size() == cases.size(), storeLatency(measurements, conditions));
  }

  /** The operators are profiled here, after the forks, because a profiler slows what it watches. */
  private static CaseTiming withNetwork(ProfiledMethods stage, CaseTiming measured) {
    if (measured.timed().group() != HotPathGroup.WINDOW) {
      return measured;
    }
    MethodSpec method = stage.method(measured.timed().name());
    if (method.model() == null) {
      return measured;
    }
    try (WindowWorkload window = new WindowWorkload(stage, method)) {
      return measured.withNetwork(
          method.model().parameters(stage.trained(method).orElse(null)),
          window.operators(stage.scratch()));
    }
  }

  /** Times taken under the flight recorder are not fit for a gate. */
  private boolean isLatency(BenchmarkCase chosen) {
    return request.run() != null && !request.jfr() && chosen.group() == HotPathGroup.WINDOW;
  }

  /** Methods that were not timed again keep their figures, if those are from this hardware. */
  private boolean storeLatency(List<CaseTiming> measurements, Map<String, String> conditions) {
    Path run = request.run();
    List<CaseTiming> fresh =
        measurements.stream().filter(found -> isLatency(found.timed())).toList();
    if (run == null || fresh.isEmpty()) {
      return false;
    }
    Map<String, String> hardware = Hardware.describe();
    Map<String, Latency.Timing> methods = new LinkedHashMap<>();
    if (!request.selection().names().isEmpty()) {
      RunFiles.latency(run)
          .filter(earlier -> earlier.hardware().equals(hardware))
          .ifPresent(earlier -> methods.putAll(earlier.methods()));
    }
    fresh.forEach(found -> methods.put(found.timed().name(), found.timing()));
    fresh.stream()
        .filter(CaseTiming::noisy)
        .map(found -> found.timed().name())
        .forEach(name -> listener.warning(name + TOO_NOISY));
    RunFiles.write(run, new Latency(Latency.FORMAT, hardware, conditions, methods));
    return true;
  }
}
