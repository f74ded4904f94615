package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.files.CacheFolder;
import org.pulsebench.internal.store.RunFiles;

/**
 * Sites that the private cluster cannot imitate, played by scripts in place of Slurm's commands.
 */
@EnabledOnOs(OS.LINUX)
class StandInClusterTest {
  /** Runs an array at once, on a "node" of seven cores. */
  private static final String RUN_ARRAY =
      """
      for word; do case $word in --array=0-*) last=${word#--array=0-} ;; esac; script=$word; done
      for index in $(seq 0 "$last"); do
        SLURM_ARRAY_TASK_ID=$index JAVA_TOOL_OPTIONS='-XX:ActiveProcessorCount=7 -XX:TieredStopAtLevel=1' sh "$script" >/dev/null 2>&1
      done
      """;

  @TempDir Path folder;

  private void command(String name, String body) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
    Files.writeString(
        file, "#!/bin/sh\necho \"" + name + " $* ${SQUEUE_STATES:-}\" >>calls\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Launched start(Object... args) throws IOException {
    Files.writeString(
        folder.resolve("spec.yaml"),
        """
        version: 1
        datasets: {demo: {adapter: synthetic, subjects: 5, seconds: 12}}
        methods: {pos: {rough: pos}}
        """);
    command("scancel", "");
    return Launched.start(
        folder,
        List.of(
            "PATH=" + folder.resolve("bin") + ":" + System.getenv("PATH"), "SQUEUE_STATES=running"),
        args);
  }

  private Launched run() throws IOException {
    return start("run", "spec.yaml", "--out", "run", "--cache", "cache", "--executor", "slurm");
  }

  private List<String> calls(String program) throws IOException {
    return Files.readAllLines(folder.resolve("calls")).stream()
        .filter(line -> line.startsWith(program))
        .toList();
  }

  @Test
  void aSiteWithLowLimitsAnotherClusterStuckJobsAndSlowFilesStillFinishes() throws Exception {
    command(
        "sbatch",
        """
        case "$*" in
          *--dependency*) echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit' >&2; exit 1 ;;
          *--array=0-[1-9]*) echo 'sbatch: error: Invalid job array specification' >&2; exit 1 ;;
        esac
        """
            + RUN_ARRAY
            + """
        case "$*" in *-score.sh)
          mkdir hidden; mv cache/tasks/score-* hidden
          (sleep 1.5; mv hidden/* cache/tasks) >/dev/null 2>&1 &
        esac
        echo '41;north'
        """);
    command(
        "squeue",
        "for word; do case $word in --name=*) echo \"${word#--name=} 41 COMPLETING None\" ;; esac; done");

    Launched run = run();

    assertThat(run.exitCode()).as(run::output).isZero();
    assertThat(run.output()).contains("trying 1 longer jobs", "is submitted later");
    assertThat(calls("scancel")).isEmpty();
    List<String> queries = calls("squeue");
    assertThat(queries).allMatch(call -> call.contains("--all") && !call.contains("running"));
    assertThat(queries.get(queries.size() - 1)).contains("--clusters=north");
    assertThat(RunFiles.provenance(folder.resolve("run")).hardware()).containsEntry("cores", "7");
  }

  @Test
  void aFailedSubmissionLeavesTheEarlierArraysRunning() throws Exception {
    command(
        "sbatch",
        "case \"$*\" in *--dependency*) echo 'Socket timed out' >&2; exit 1 ;; esac; echo 41");
    command("squeue", "");

    Launched run = run();

    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.output()).contains("Socket timed out", "the submitted jobs go on", "scancel 41");
    assertThat(calls("scancel")).isEmpty();
  }

  @Test
  void aDriverThatCannotBeUsedIsNamedWithItsRemedy() throws Exception {
    command("nvidia-smi", "");

    Launched run =
        start(
            "run",
            "spec.yaml",
            "--dry-run",
            "--cache",
            "cache",
            "--set",
            "methods.pos.model=pulsegan");

    assertThat(run.exitCode()).as(run::output).isZero();
    assertThat(run.output())
        .contains("NVIDIA driver", "PYTORCH_LIBRARY_PATH", "PYTORCH_FLAVOR=cu128");
  }

  @Test
  void doctorGivesTheCommandForEachLack() throws Exception {
    Path file = Files.createFile(folder.resolve("a file"));
    Path cache = Files.createDirectory(folder.resolve("own"));
    // Unpacking libtorch once more would only cost time.
    Files.createSymbolicLink(
        cache.resolve("natives"), Files.createDirectories(CacheFolder.locate().resolve("natives")));

    Launched doctor =
        Launched.start(
            folder,
            List.of("PATH=" + folder, "PULSEBENCH_CACHE=" + cache),
            "doctor",
            "--cache",
            file.resolve("cache"));

    assertThat(doctor.exitCode()).as(doctor::output).isZero();
    assertThat(doctor.output())
        .containsPattern("no +cache locks .*export PULSEBENCH_CACHE")
        .containsPattern("ok +video")
        .containsPattern("no +face models .*pulsebench assets install")
        .containsPattern("no +rig tools .*apt-get install")
        .containsPattern("no +Slurm +sbatch is not on the PATH");
    assertThat(cache.resolve("assets")).doesNotExist();
  }
}
