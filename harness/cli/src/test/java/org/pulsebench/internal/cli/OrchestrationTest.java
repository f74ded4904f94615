package org.pulsebench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.testing.Tools;

/** However a real training is carried out, interrupted or resumed, the bytes are the same. */
@DisabledOnOs(OS.WINDOWS)
class OrchestrationTest {
  private static final String SPEC =
      """
      version: 1
      name: orchestration
      datasets: {demo: {adapter: synthetic, subjects: 6, seconds: 20}}
      protocol: {split: {type: k-fold, folds: 2}}
      methods:
        pos: {rough: pos}
        pulsegan: {rough: pos, model: {type: pulsegan}, train: {epochs: 12, batch_size: 4, max_steps_per_epoch: 2}}
      """;
  private static final int KILLS = 20;

  @TempDir static Path root;
  private static Path folder;

  @BeforeAll
  static void runOnceUndisturbed() throws Exception {
    folder = Files.createDirectory(root.resolve("it's a \"folder\" $HOME 100%j"));
    Files.writeString(folder.resolve("spec.yaml"), SPEC);
    finish(run("reference", "--jobs", "1"));
  }

  /** Each name has its own cache and run folder. */
  private static Launched run(String name, String... options) throws IOException {
    // A shell starts background commands with Ctrl-C ignored, and nohup does that to hang-ups.
    List<String> signals =
        List.of(options).contains("slurm") ? List.of("--default-signal") : List.of();
    return Launched.start(
        folder,
        signals,
        Stream.concat(
                Stream.of("run", "spec.yaml", "--out", name, "--cache", name + " cache"),
                Stream.of(options))
            .toArray());
  }

  private static String finish(Launched run) throws InterruptedException {
    assertThat(run.exitCode()).as(run::output).isZero();
    return run.output();
  }

  private static void assertSameAsReference(String name) {
    for (String file :
        List.of(
            "results.json",
            "windows.csv",
            "models/pulsegan/1-1.onnx",
            "models/pulsegan/2-1.onnx")) {
      assertThat(folder.resolve(name).resolve(file))
          .hasSameBinaryContentAs(folder.resolve("reference").resolve(file));
    }
  }

  @Test
  void twoJobsAndAWarmCacheGiveTheSameBytes() throws Exception {
    assertThat(finish(run("parallel", "--jobs", "2"))).contains("16 tasks, 0 cached");
    assertSameAsReference("parallel");
    Folders.delete(folder.resolve("parallel"));
    assertThat(finish(run("parallel"))).contains("16 tasks, 16 cached");
    assertSameAsReference("parallel");
  }

  @Test
  void aRunKilledAtRandomMomentsResumesToTheSameBytes() throws Exception {
    Random random = new Random(6);
    boolean resumed = false;
    int kills = 0;
    while (kills < KILLS) {
      String before = cacheState();
      Launched run = run("killed", "--jobs", "2");
      // Counting from the first new file puts the kills amid the work on any machine.
      Launched.await("progress", () -> !run.process().isAlive() || !cacheState().equals(before));
      Thread.sleep(random.nextInt(400));
      List<ProcessHandle> workers = run.process().descendants().toList();
      run.process().destroyForcibly();
      if (run.exitCode() == 0) {
        assertSameAsReference("killed");
        Folders.delete(folder.resolve("killed cache"));
      } else {
        assertThat(run.exitCode()).as(run::output).isEqualTo(128 + 9);
        kills++;
      }
      Launched.await(
          "the workers to end", () -> workers.stream().noneMatch(OrchestrationTest::runs));
      resumed |= cacheState().contains("checkpoints");
    }
    finish(run("killed"));
    assertSameAsReference("killed");
    assertThat(resumed).as("a kill left a checkpoint").isTrue();
  }

  /** Changes when a task is committed, a checkpoint is written or the run is published. */
  private static String cacheState() {
    try {
      Stream<Path> checkpoints =
          Folders.files(folder.resolve("killed cache/work")).stream()
              .filter(
                  file ->
                      file.getParent().endsWith("checkpoints")
                          && !file.toString().endsWith(".tmp"));
      return Stream.of(
              Folders.list(folder.resolve("killed cache/tasks")).stream(),
              Folders.list(folder.resolve("killed/.staging")).stream(),
              checkpoints)
          .flatMap(files -> files)
          .map(file -> file + "@" + (Files.isDirectory(file) ? 0 : file.toFile().lastModified()))
          .toList()
          .toString();
    } catch (UncheckedIOException raced) {
      return "";
    }
  }

  /** A zombie that nobody reaps counts as alive, but has no command. */
  private static boolean runs(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  @Test
  void aStopSignalLeavesNoProcessAndNoResults() throws Exception {
    Launched run = run("stopped", "--set", "methods.pulsegan.train.epochs=100000");
    Launched.await(
        "a worker",
        () ->
            run.process()
                .children()
                .anyMatch(child -> child.info().commandLine().orElse("").contains("java")));
    List<ProcessHandle> workers = run.process().descendants().toList();
    run.process().destroy();
    assertThat(run.exitCode()).isEqualTo(128 + 15);
    Launched.await("the workers to end", () -> workers.stream().noneMatch(OrchestrationTest::runs));
    assertThat(folder.resolve("stopped/results.json")).doesNotExist();
    assertThat(run.output()).doesNotContain("Exception");
  }

  @Test
  void slurmSurvivesAHangUpAndACancelledTask() throws Exception {
    requireCluster();
    Launched first =
        run(
            "slurm",
            "--executor",
            "slurm",
            "--slurm-partition",
            "test",
            "--slurm-time",
            "10",
            "--slurm-memory",
            "2G");
    Launched.await(
        "the last array", () -> first.output().contains("(score)") || !first.process().isAlive());
    Matcher training =
        Pattern.compile("submitted Slurm job ([0-9]+) \\(train\\)").matcher(first.output());
    assertThat(training.find()).as(first::output).isTrue();
    first.signal("HUP");
    assertThat(first.exitCode()).isEqualTo(128 + 1);
    assertThat(first.output()).contains("the submitted jobs go on");
    slurm("scancel", training.group(1) + "_1");

    Launched attached = run("slurm", "--executor", "slurm");
    assertThat(attached.exitCode()).as(attached::output).isEqualTo(ExitCode.INCOMPLETE);
    assertThat(attached.output())
        .contains(
            "attached to Slurm job " + training.group(1), "train pulsegan fold 2 seed 1 failed");

    assertThat(finish(run("slurm", "--executor", "slurm"))).contains("16 tasks, 13 cached");
    assertSameAsReference("slurm");
  }

  @Test
  void slurmJobsOutliveAKillAndEndWithCtrlC() throws Exception {
    requireCluster();
    Launched run =
        run("cancelled", "--executor", "slurm", "--set", "methods.pulsegan.train.epochs=100000");
    Launched.await(
        "the last array", () -> run.output().contains("(score)") || !run.process().isAlive());
    run.signal("TERM");
    assertThat(run.exitCode()).isEqualTo(128 + 15);

    Launched again =
        run("cancelled", "--executor", "slurm", "--set", "methods.pulsegan.train.epochs=100000");
    Launched.await(
        "the last array", () -> again.output().contains("(score)") || !again.process().isAlive());
    assertThat(again.output()).containsPattern("attached to Slurm job [0-9]+ \\(train\\)");
    again.signal("INT");
    assertThat(again.exitCode()).isEqualTo(128 + 2);
    Launched.await("an empty queue", () -> slurm("squeue", "--noheader").isBlank());
  }

  @Test
  void aJobOverItsPartitionsTimeLimitIsReportedWithSlurmsReason() throws Exception {
    requireCluster();
    Launched run =
        run("hopeless", "--executor", "slurm", "--slurm-partition", "brief", "--slurm-time", "60");

    assertThat(run.exitCode()).as(run::output).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.output())
        .contains("can never start", "Slurm's reason: Partition", "--slurm-time");
    Launched.await("an empty queue", () -> slurm("squeue", "--noheader").isBlank());
  }

  @Test
  void doctorAsksANode() throws Exception {
    requireCluster();
    Launched doctor =
        Launched.start(folder, "doctor", "--executor", "slurm", "--cache", "doctor cache");

    assertThat(finish(doctor))
        .contains("On a node: PulseBench")
        .containsPattern("ok +cache locks")
        .containsPattern("ok +training");
  }

  /** Never a cluster that other people use. */
  private static void requireCluster() {
    Tools.require(
        "slurm", System.getenv("PULSEBENCH_TEST_SLURM") != null, "needs a private Slurm cluster");
  }

  private static String slurm(String... command) throws Exception {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
