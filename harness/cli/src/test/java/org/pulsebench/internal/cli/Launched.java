package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.pulsebench.internal.cache.Folders;

/** The command line in a process of its own, which a test can signal or kill. */
record Launched(Process process, Path log) {
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  /**
   * Standard output and error go to a new file in {@code folder}, which is also the working one.
   */
  static Launched start(Path folder, Object... args) throws IOException {
    return start(folder, List.of(), args);
  }

  /** With options and variables for {@code env}, which then starts Java. */
  static Launched start(Path folder, List<String> environment, Object... args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-DOPT_OUT_TRACKING=true",
                "-Dai.djl.offline=true",
                "-Dpulsebench.nfs.seconds=3",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Stream.of(args).map(String::valueOf).forEach(command::add);
    if (!environment.isEmpty()) {
      command.addAll(0, environment);
      command.add(0, "env");
    }
    Path log = Files.createTempFile(folder, "pulsebench", ".log");
    return new Launched(
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start(),
        log);
  }

  int exitCode() throws InterruptedException {
    boolean ended = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    process.destroyForcibly();
    assertThat(ended).as(this::output).isTrue();
    return process.exitValue();
  }

  void signal(String name) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  String output() {
    return Folders.text(log).orElseThrow();
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      assertThat(Instant.now()).as("waiting for " + what).isBefore(deadline);
      Thread.sleep(20);
    }
  }
}
