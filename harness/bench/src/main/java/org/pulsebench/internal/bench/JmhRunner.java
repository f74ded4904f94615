package org.pulsebench.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.pulsebench.api.InputException;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.executor.PluginJars;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.CacheFolder;
import org.pulsebench.internal.runs.RunFolder;

/** Runs cases in JMH's forks, which inherit this JVM's options, and keeps what JMH says. */
final class JmhRunner {
  private static final String CLASS_PATH = "java.class.path";

  /** The part of a window's warm-up that is counted in CPU time. */
  private static final double SETTLED_SHARE = 0.8;

  static {
    // Its lock is one file for all users, which only the first of them may be able to open.
    System.setProperty("jmh.ignoreLock", "true");
  }

  private final ProfiledMethods stage;
  private final TimingBudget budget;
  private final @Nullable Path recordings;
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private final List<RunResult> results = new ArrayList<>();

  JmhRunner(ProfiledMethods stage, TimingBudget budget, @Nullable Path recordings) {
    this.stage = stage;
    this.budget = budget;
    this.recordings = recordings;
  }

  CaseTiming measure(BenchmarkCase chosen, int forks) throws RunnerException {
    String original = System.getProperty(CLASS_PATH);
    // JMH gives its forks this property as their class path, and they need the user's plug-ins.
    System.setProperty(
        CLASS_PATH,
        PluginJars.classPath().stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator)));
    try {
      RunResult result =
          new Runner(
                  options(chosen).forks(forks).build(),
                  OutputFormatFactory.createFormatInstance(
                      new PrintStream(log, true, UTF_8), VerboseMode.NORMAL))
              .runSingle();
      results.add(result);
      return CaseTiming.of(chosen, result);
    } finally {
      System.setProperty(CLASS_PATH, original);
    }
  }

  private ChainedOptionsBuilder options(BenchmarkCase chosen) {
    double settled =
        chosen.group() == HotPathGroup.WINDOW ? SETTLED_SHARE * budget.warmupSeconds() : 0;
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(HotPaths.class.getName() + "." + chosen.group().id()) + "$")
            .mode(Mode.SampleTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .warmupIterations(budget.warmupSeconds() > 0 ? 2 : 0)
            .warmupTime(time((budget.warmupSeconds() - settled) / 2))
            .measurementIterations(TimingBudget.ITERATIONS)
            .measurementTime(time(budget.measureSeconds() / TimingBudget.ITERATIONS))
            .timeout(TimeValue.hours(2))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .jvmArgsAppend(jvmOptions(settled));
    HotPaths.parameters(chosen).forEach(options::param);
    if (chosen.group() == HotPathGroup.WINDOW) {
      options.addProfiler(StageProfiler.class);
    }
    if (recordings != null) {
      Folders.create(recordings);
      String name = RunFolder.fileName(chosen.toString().replace(' ', '-')) + ".jfr";
      options.addProfiler(
          FlightProfiler.class, recordings.toAbsolutePath().resolve(name).toString());
    }
    return options;
  }

  private String[] jvmOptions(double settleSeconds) {
    List<String> options = new ArrayList<>(HotPaths.jvmOptions(stage));
    options.add("-D" + HotPaths.SETTLE + "=" + settleSeconds);
    options.addAll(
        List.of(
            "-DOPT_OUT_TRACKING=true",
            "-Dai.djl.offline=true",
            "-Dpulsebench.cache=" + CacheFolder.locate()));
    if (recordings != null) {
      // Otherwise a sample is charged to the nearest safepoint, which may be in another method.
      options.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:+DebugNonSafepoints"));
    }
    return options.toArray(String[]::new);
  }

  private static TimeValue time(double seconds) {
    return TimeValue.microseconds(Math.round(seconds * 1e6));
  }

  /** Writes {@code jmh.log}, and {@code jmh.json} if anything was measured. */
  void save(Path folder) {
    AtomicFile.write(folder.resolve(ProfileRun.LOG), log::writeTo);
    if (!results.isEmpty()) {
      ByteArrayOutputStream json = new ByteArrayOutputStream();
      ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(json, true, UTF_8))
          .writeOut(results);
      AtomicFile.write(folder.resolve(ProfileRun.JSON), json::writeTo);
    }
  }

  /** JMH hides a fork's exception among the suppressed ones of a cause. */
  static String reason(Throwable failure) {
    if (failure.getSuppressed().length > 0) {
      return reason(failure.getSuppressed()[0]);
    }
    boolean explained = failure instanceof InputException || failure instanceof SetupException;
    return explained || failure.getCause() == null
        ? Objects.requireNonNullElse(failure.getMessage(), failure.toString())
        : reason(failure.getCause());
  }
}
