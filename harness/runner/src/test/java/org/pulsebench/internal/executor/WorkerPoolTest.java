package org.pulsebench.internal.executor;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.plan.Plan;
import org.pulsebench.internal.plan.Task;
import org.pulsebench.internal.toys.Study;

class WorkerPoolTest {
  private static final String SPEC =
      Study.HEAD
          + """
          protocol: {split: {type: holdout, test_last: 1}}
          seeds: [1, 2, 3, 4]
          methods:
            a: {model: {type: toy, fatal_seed: 4}}
            diverges: {model: toy, train: {learning_rate: 100}}
          """;

  @TempDir Path folder;
  private Plan plan;
  private WorkerPool pool;
  private List<ProcessHandle> others;

  @BeforeEach
  void extract() throws Exception {
    Study study = Study.of(folder, 4);
    plan = study.runner().preview(study.load(SPEC), false).plan();
    for (Task task : plan.tasks()) {
      if (task.stage() == Task.Stage.EXTRACT) {
        task.complete(study.cache());
      }
    }
    others = ProcessHandle.current().children().toList();
    pool = new WorkerPool(JobFolder.create(plan, study.cache()));
  }

  @AfterEach
  void closingLeavesNoProcess() {
    pool.close();
    assertThat(workers()).isEmpty();
  }

  private List<ProcessHandle> workers() {
    return ProcessHandle.current().children().filter(child -> !others.contains(child)).toList();
  }

  private String key(String method, int seed) {
    return plan.tasks().stream()
        .filter(task -> task.toString().equals("train " + method + " fold 1 seed " + seed))
        .findFirst()
        .orElseThrow()
        .key();
  }

  @Test
  void oneWorkerServesSeveralTrainingsUntilOneFails() throws Exception {
    assertThat(pool.failureOf(key("a", 1))).isEmpty();
    List<ProcessHandle> first = workers();
    assertThat(pool.failureOf(key("a", 2))).isEmpty();
    assertThat(workers()).hasSize(1).isEqualTo(first);
    assertThat(pool.failureOf(key("diverges", 1)).orElseThrow()).contains("not finite");
    assertThat(workers()).isEmpty();
  }

  @Test
  void aDeathCostsOnlyTheTaskThatKillsANewWorkerToo() throws Exception {
    assertThat(pool.failureOf(key("a", 1))).isEmpty();
    workers().forEach(ProcessHandle::destroyForcibly);
    assertThat(pool.failureOf(key("a", 2))).isEmpty();
    assertThat(pool.failureOf(key("a", 4)).orElseThrow()).contains("died with exit code 139");
    assertThat(pool.failureOf(key("a", 3))).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLeakOutsideTheHeapIsSeen() {
    MemoryWatch memory = new MemoryWatch();
    // The heap that earlier tests left shrinks in several steps.
    for (int i = 0; i < 5; i++) {
      System.gc();
    }
    assertThat(memory.hasGrown()).isFalse();
    assertThat(memory.hasGrown()).isFalse();
    ByteBuffer leak = ByteBuffer.allocateDirect(400 << 20);
    try {
      assertThat(memory.hasGrown()).isTrue();
    } finally {
      Reference.reachabilityFence(leak);
    }
  }
}
