package org.pulsebench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.bench.CaseSelection;
import org.pulsebench.internal.bench.HotPathGroup;
import org.pulsebench.internal.bench.InferenceEngine;
import org.pulsebench.internal.bench.ProfileRun;
import org.pulsebench.internal.bench.SideBySide;
import org.pulsebench.internal.bench.TimingBudget;
import org.pulsebench.internal.models.onnx.RuntimeSettings.Optimization;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "profile",
    description =
        "Time the hot paths with JMH. Given a run, time its own methods and add their latency to its report.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  pulsebench profile --quick",
      "  pulsebench profile runs/quickstart --quick",
      "  pulsebench profile --name pulsegan --only inference --engine onnx \\",
      "      --threads 1,2,4 --optimization basic,all"
    })
final class ProfileCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "RUN",
      arity = "0..1",
      description =
          "A run folder. Without one, the installed methods are timed with their defaults.")
  private @Nullable Path run;

  @Option(
      names = "--quick",
      description = "Shorter and fewer forks, one thread, and no training steps.")
  private boolean quick;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where jmh.json goes. Default: the run, or runs/profile.")
  private @Nullable Path out;

  @Option(
      names = "--only",
      paramLabel = "GROUP",
      split = ",",
      description =
          "Any of fft, rough, scorer, regions, inference, training, window. Default: all; for a run, inference and window.")
  private List<HotPathGroup> only = new ArrayList<>();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "Only the rows of this name, such as a method. Repeatable.")
  private Set<String> names = new LinkedHashSet<>();

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      split = ",",
      description = "For inference: onnx, pytorch. Default: both.")
  private List<InferenceEngine> engines = new ArrayList<>();

  @Option(
      names = "--batch",
      paramLabel = "N",
      split = ",",
      description = "For inference: windows in a call. Default: 1,16.")
  private List<Integer> batches = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      split = ",",
      description = "For inference and training. Default: 1 and all cores.")
  private List<Integer> threads = new ArrayList<>();

  @Option(
      names = "--optimization",
      paramLabel = "LEVEL",
      split = ",",
      description = "For inference on ONNX Runtime: none, basic, extended, all. Default: all.")
  private List<Optimization> optimizations = new ArrayList<>();

  @Option(
      names = "--video",
      paramLabel = "FILE",
      description = "For regions: a video of a face, or with --name palm of a palm.")
  private @Nullable Path video;

  @Option(
      names = "--jfr",
      description =
          "Record each row with Java Flight Recorder, in jfr/. Latency is then not stored.")
  private boolean jfr;

  @Option(names = "--forks", paramLabel = "N", description = "Fresh JVMs for each row.")
  private @Nullable Integer forks;

  @Option(names = "--warmup", paramLabel = "SECONDS", description = "Untimed work in each fork.")
  private @Nullable Double warmupSeconds;

  @Option(names = "--measure", paramLabel = "SECONDS", description = "Timed work in each fork.")
  private @Nullable Double measureSeconds;

  /** For baselines/compare.py, which thereby meets the same JVM as a user does. */
  @Option(names = "--side-by-side", hidden = true)
  private boolean sideBySide;

  @Override
  public Integer call() throws IOException {
    PrintWriter printer = spec.commandLine().getOut();
    if (sideBySide) {
      SideBySide.serve(
          new BufferedReader(new InputStreamReader(System.in, UTF_8)), printer::println);
      return ExitCode.OK;
    }
    Path folder = out != null ? out : run != null ? run : Path.of("runs", "profile");
    ProfileLines lines = new ProfileLines(printer, spec.commandLine().getErr());
    ProfileRun.Outcome outcome =
        new ProfileRun(
                new ProfileRun.Request(run, folder, selection(), effort(), video, jfr), lines)
            .run();
    if (!outcome.measurements().isEmpty()) {
      lines.table(outcome.measurements());
      printer.println("JMH: " + folder.resolve(ProfileRun.JSON));
      if (jfr) {
        printer.println("Flight recordings: " + folder.resolve(ProfileRun.RECORDINGS));
      }
    }
    if (run != null && outcome.latencyStored()) {
      RunViews.write(run);
      printer.println("Report, with latency: " + run.resolve("report.html"));
    }
    return outcome.complete() ? ExitCode.OK : ExitCode.INCOMPLETE;
  }

  private CaseSelection selection() {
    Set<HotPathGroup> groups = groups();
    boolean infers = groups.contains(HotPathGroup.INFERENCE);
    if (!infers && !(engines.isEmpty() && batches.isEmpty() && optimizations.isEmpty())) {
      throw new InputException("--engine, --batch and --optimization need inference in --only");
    }
    if (!infers && !groups.contains(HotPathGroup.TRAINING) && !threads.isEmpty()) {
      throw new InputException("--threads needs inference or training in --only");
    }
    if (video != null && !groups.contains(HotPathGroup.REGIONS)) {
      throw new InputException("--video needs regions in --only");
    }
    return new CaseSelection(
        groups,
        names,
        orElse(engines, List.of(InferenceEngine.values())),
        orElse(batches, List.of(1, 16)),
        orElse(
            threads, quick ? List.of(1) : List.of(1, Runtime.getRuntime().availableProcessors())),
        orElse(optimizations, List.of(Optimization.ALL)));
  }

  private Set<HotPathGroup> groups() {
    if (!only.isEmpty()) {
      return EnumSet.copyOf(only);
    }
    if (run != null) {
      return EnumSet.of(HotPathGroup.INFERENCE, HotPathGroup.WINDOW);
    }
    return quick
        ? EnumSet.complementOf(EnumSet.of(HotPathGroup.TRAINING))
        : EnumSet.allOf(HotPathGroup.class);
  }

  private TimingBudget effort() {
    TimingBudget usual = quick ? TimingBudget.QUICK : TimingBudget.FULL;
    return new TimingBudget(
        Objects.requireNonNullElse(forks, usual.forks()),
        Objects.requireNonNullElse(forks, usual.latencyForks()),
        Objects.requireNonNullElse(warmupSeconds, usual.warmupSeconds()),
        Objects.requireNonNullElse(measureSeconds, usual.measureSeconds()));
  }

  private static <T> List<T> orElse(List<T> given, List<T> usual) {
    return given.isEmpty() ? usual : given;
  }
}
