package org.pulsebench.internal.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.Device;
import org.pulsebench.internal.cache.CachePruner;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.executor.LocalExecutor;
import org.pulsebench.internal.executor.ProgressObserver;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.toys.Study;

class CachingTest {
  private static final String CLASSIC = Study.HEAD + "methods: {pos: {rough: pos}}\n";
  private static final String TRAINED =
      Study.HEAD
          + "protocol: {split: {type: holdout, test_last: 1}}\nmethods: {pos: {rough: pos}, a: {model: toy}, b: {model: toy, rough: chrom}}\n";

  @TempDir Path folder;
  private Study study;

  @BeforeEach
  void writeRecordings() {
    study = Study.of(folder, 3);
  }

  @Test
  void oneLossWeightRetrainsOnlyItsMethodAndSaysWhy() throws Exception {
    study.run(study.load(TRAINED), "run");
    Experiment changed = study.load(TRAINED, "methods.a.loss.spectrum=5");
    assertThat(study.pending(changed))
        .containsExactly(
            "train a fold 1 seed 1", "predict a fold 1 seed 1", "score a fold 1 seed 1");
    assertThat(study.runner().preview(changed, false).entries())
        .extracting(TaskPreview.Entry::reason)
        .contains("changed: loss.spectrum");
    assertThat(study.pending(study.load(TRAINED.replace("a: {", "renamed: {")))).isEmpty();
    assertThat(study.pending(study.load(TRAINED, "protocol.heart_rate.readout=spectrum")))
        .isNotEmpty()
        .noneMatch(task -> task.matches("(train|extract).*"));
  }

  @Test
  void changedBytesAreExtractedAgainEvenWithTheOldSizeAndTime() throws Exception {
    // Long enough for the files' hashes to be remembered.
    Thread.sleep(2100);
    study.run(study.load(CLASSIC), "run");
    Path video = folder.resolve("data/s2-1.video");
    FileTime time = Files.getLastModifiedTime(video);
    Files.setLastModifiedTime(Files.writeString(video, "99.0 360"), time);
    Thread.sleep(2100);
    assertThat(study.pending(study.load(CLASSIC)))
        .filteredOn(task -> task.startsWith("extract"))
        .containsExactly("extract d/s2-1");
  }

  @Test
  void movingTheDatasetOrChangingTheSplitReusesTheTraces() throws Exception {
    study.run(study.load(CLASSIC), "run");
    Files.move(folder.resolve("data"), folder.resolve("moved data"));
    String moved = CLASSIC.replace("path: data", "path: moved data");
    assertThat(study.pending(study.load(moved))).isEmpty();
    assertThat(study.pending(study.load(moved, "protocol.split={type: holdout, test_last: 1}")))
        .containsExactly("predict pos", "score pos", "score controls");
  }

  @Test
  void anyDamagedFileIsRecomputedToTheSameResults() throws Exception {
    Experiment experiment = study.load(CLASSIC);
    study.run(experiment, "first");
    List<Path> files =
        Stream.of("tasks", "hints")
            .flatMap(name -> Folders.files(folder.resolve("cache").resolve(name)).stream())
            .toList();
    assertThat(files).hasSizeGreaterThan(10);
    for (Path file : files) {
      byte[] bytes = Files.readAllBytes(file);
      bytes[bytes.length / 2] ^= 1;
      Files.write(file, bytes);
      assertThat(study.pending(experiment))
          .as(file.toString())
          .hasSize(file.getParent().endsWith("hints") ? 0 : 1);
      study.run(experiment, "again");
      assertThat(folder.resolve("again/results.json"))
          .hasSameBinaryContentAs(folder.resolve("first/results.json"));
    }
  }

  @Test
  void twoRunsCanShareACache() throws Exception {
    Experiment experiment = study.load(TRAINED);
    ExecutorService pool = Executors.newFixedThreadPool(2);
    for (Future<Runner.Outcome> run :
        pool.invokeAll(
            List.<Callable<Runner.Outcome>>of(
                () -> study.run(experiment, "one"), () -> study.run(experiment, "two")))) {
      assertThat(run.get().failures()).isEmpty();
    }
    pool.shutdown();
    assertThat(folder.resolve("one/results.json"))
        .hasSameBinaryContentAs(folder.resolve("two/results.json"));
  }

  @Test
  void aDeadWorkerFailsOnlyItsOwnTask() throws Exception {
    Experiment experiment =
        study.load(TRAINED, "seeds=[1, 2]", "methods.b=", "methods.a.model.fatal_seed=2");
    Runner.Outcome outcome = study.run(experiment, "run");
    assertThat(outcome.results().complete()).isFalse();
    assertThat(outcome.failures().get(0))
        .startsWith("train a fold 1 seed 2 failed: its worker process died with exit code 139")
        .doesNotContain(folder.toString());
    assertThat(study.pending(experiment)).hasSize(3).allMatch(task -> task.endsWith("seed 2"));
  }

  @Test
  void forceRecomputesAndPruningKeepsWhatWasUsedLately() throws Exception {
    Experiment experiment = study.load(CLASSIC);
    study.run(experiment, "run");
    Path stored = Folders.files(folder.resolve("cache/tasks")).get(0);
    Files.setLastModifiedTime(stored, FileTime.fromMillis(0));
    study.runner().run(experiment, folder.resolve("run"), true, staging -> {});
    assertThat(Files.getLastModifiedTime(stored).toMillis()).isPositive();
    assertThat(CachePruner.prune(study.cache(), Instant.now().minusSeconds(3600)).entries())
        .isZero();
    assertThat(CachePruner.prune(study.cache(), Instant.now()).entries()).isEqualTo(7);
    assertThat(study.pending(experiment)).hasSize(7);
  }

  @Test
  void aReproductionIsIdenticalUntilAnInputChanges() throws Exception {
    study.run(study.load(CLASSIC), "run");
    Path run = folder.resolve("run");
    RunOptions machine =
        new RunOptions(study.cache(), new LocalExecutor(1), Device.CPU, ProgressObserver.SILENT);
    Experiment stored = Experiment.load(RunFolder.spec(run), List.of(), Map.of());
    assertThat(Reproduction.of(run, stored, machine).identical()).isTrue();
    study.write("data/s1-1.video", "80 360");
    Reproduction changed = Reproduction.of(run, stored, machine);
    assertThat(changed.figures().get(0)).startsWith("methods.pos.metrics.hr_mae_bpm.value: ");
    assertThat(changed.causes()).singleElement().asString().startsWith("input d/s1-1: ");
  }
}
