package org.pulsebench.internal.models.networks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.testing.TestData;
import org.pulsebench.testing.Tools;

@EnabledOnOs(OS.LINUX)
@Timeout(600)
class OwnProcessTest {
  @TempDir Path folder;

  private ProcessBuilder child(String task, Path place, String... options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // A heap that is resident from the start leaves native memory as the only thing that can grow.
    command.addAll(List.of("-Xms96m", "-Xmx96m", "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC"));
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "--enable-native-access=ALL-UNNAMED"));
    if (Runtime.version().feature() >= 23) {
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    command.addAll(List.of("-DOPT_OUT_TRACKING=true", "-Dai.djl.offline=true"));
    command.add("-Dpulsebench.checkout=" + TestData.checkout());
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Child.class.getName()));
    command.addAll(List.of(task, place.toString()));
    return new ProcessBuilder(command)
        .redirectError(ProcessBuilder.Redirect.appendTo(errors().toFile()));
  }

  private Path errors() {
    return folder.resolve("stderr");
  }

  /** What the process printed. It must succeed, with nothing on stderr. */
  private List<String> finish(Process process) throws IOException, InterruptedException {
    List<String> lines = process.inputReader(UTF_8).lines().toList();
    int code = process.waitFor();
    assertThat(Files.readString(errors())).isEmpty();
    assertThat(code).isZero();
    return lines;
  }

  @Test
  void everyModelTrainsQuietlyWhenFreshMemoryHoldsNan() throws Exception {
    Tools.require("gcc", "gcc");
    Path source = TestData.checkout().resolve("harness/models/src/test/c/dirty-memory.c");
    String library = folder.resolve("dirty.so").toString();
    ProcessBuilder gcc =
        new ProcessBuilder("gcc", "-O2", "-shared", "-fPIC", source.toString(), "-o", library);
    assertThat(gcc.start().waitFor()).isZero();

    ProcessBuilder child = child("poisoned", folder);
    child.environment().put("LD_PRELOAD", library);

    assertThat(finish(child.start()))
        .containsExactly(
            "unwritten memory holds NaN",
            "pulsegan true",
            "dual-gan true",
            "palm-gan true",
            "region-unet true",
            "torchscript true");
  }

  @Test
  void aKilledTrainingResumesToTheSameBytes() throws Exception {
    Path killed = folder.resolve("killed");
    Process process = child("train", killed).start();
    try {
      assertThat(
              process.inputReader(UTF_8).lines().anyMatch(share -> Double.parseDouble(share) > 0.2))
          .isTrue();
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(Trainee.file(killed)).doesNotExist();

    List<Double> progress = new ArrayList<>();
    Child.resumable().fit(killed, progress::add);
    Child.resumable().fit(folder);

    assertThat(progress.get(0)).isGreaterThan(0.2);
    assertThat(Trainee.file(killed)).hasSameBinaryContentAs(Trainee.file(folder));
  }

  @Test
  void twoProcessesUnpackIntoOneNewCacheAndTrainAlikeOnAnyCoreCount() throws Exception {
    Path cache = folder.resolve("new cache");
    Path leftOver = Files.createDirectories(cache.resolve("natives/pytorch/tmp123"));
    String option = "-Dpulsebench.cache=" + cache;
    ProcessBuilder onFour = child("train", folder.resolve("b"), option);
    onFour.environment().putAll(Map.of("OMP_NUM_THREADS", "4", "MKL_NUM_THREADS", "4"));
    Process first = child("train", folder.resolve("a"), option).start();
    Process second = onFour.start();

    assertThat(finish(first)).isEqualTo(finish(second));
    assertThat(Trainee.file(folder.resolve("a")))
        .hasSameBinaryContentAs(Trainee.file(folder.resolve("b")));
    assertThat(leftOver).doesNotExist();
    assertThat(cache).isDirectoryRecursivelyContaining("glob:**/libtorch_cpu.so");
  }

  @Test
  void nativeMemoryStaysFlatOverTwoThousandSteps() throws Exception {
    assertThat(finish(child("memory", folder).start()))
        .hasSize(2)
        .allSatisfy(grownKb -> assertThat(Long.parseLong(grownKb)).isLessThan(8_000));
  }

  @Test
  void describingModelsLoadsNoNativeCode() throws Exception {
    assertThat(finish(child("list", folder).start())).containsExactly("false");
  }
}
