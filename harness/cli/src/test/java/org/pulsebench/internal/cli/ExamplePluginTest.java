package org.pulsebench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.Device;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.results.Results;
import org.pulsebench.run.PulseBench;
import org.pulsebench.testing.TestData;
import org.pulsebench.testing.Tools;

/** Builds the example plug-in as its own Maven project, and uses it as a user would. */
class ExamplePluginTest {
  private static final String VERSION = System.getProperty("pulsebench.version");

  @TempDir Path folder;

  @Test
  void itPassesTheContractTestsAndRunsFromASpec() throws Exception {
    Path jar = build();
    Path spec =
        Files.writeString(
            folder.resolve("spec.yaml"),
            """
        version: 1
        datasets: {demo: {adapter: synthetic, subjects: 3, seconds: 12}}
        protocol: {split: {type: holdout, test_last: 1}}
        methods:
          mine: {rough: {type: green-red, red_weight: 0.8}}
          trained: {rough: green-red, model: pulsegan, train: {epochs: 1}}
        """);
    assertThat(Cli.run("validate", spec).err()).contains("unknown rough method 'green-red'");
    System.setProperty("pulsebench.plugins", jar.toString());
    try {
      assertThat(Cli.run("list").out()).contains("green-red", "logger");
      assertThat(Cli.run("schema").out()).contains("red_weight");
      Cli run =
          Cli.run("run", spec, "--out", folder.resolve("run"), "--cache", folder.resolve("cache"));
      assertThat(run.exitCode()).as(run.err()).isZero();
    } finally {
      System.clearProperty("pulsebench.plugins");
    }
    Results results =
        PulseBench.of(spec)
            .withSetting("methods", "{pos: {rough: pos}}")
            .withCache(folder.resolve("cache"))
            .withJobs(1)
            .withDevice(Device.CPU)
            .run(folder.resolve("api"));
    assertThat(results.methods()).containsOnlyKeys("pos");
    assertThat(results.protocol().hash())
        .isEqualTo(RunFiles.results(folder.resolve("run")).protocol().hash());
  }

  /** The core goes into the local repository under a version of its own, and is removed again. */
  private Path build() throws Exception {
    Path checkout = TestData.checkout();
    Path coreJar = checkout.resolve("harness/core/target/pulsebench-core-" + VERSION + ".jar");
    Tools.require(
        "maven",
        Files.exists(coreJar) && Tools.find("mvn").isPresent(),
        "needs mvn, and the jars that 'mvn verify' builds");
    String version = "0-test-" + UUID.randomUUID();
    Path repository = Path.of(System.getProperty("localRepository"));
    Path parent = repository.resolve("org/pulsebench/pulsebench").resolve(version);
    Path core = repository.resolve("org/pulsebench/pulsebench-core").resolve(version);
    Path project = folder.resolve("plugin");
    try {
      AtomicFile.write(parent.resolve("pulsebench-" + version + ".pom"), pom(checkout, version));
      AtomicFile.write(
          core.resolve("pulsebench-core-" + version + ".pom"),
          pom(checkout.resolve("harness/core"), version));
      Files.copy(coreJar, core.resolve("pulsebench-core-" + version + ".jar"));
      Files.copy(
          coreJar.resolveSibling("pulsebench-core-" + VERSION + "-tests.jar"),
          core.resolve("pulsebench-core-" + version + "-tests.jar"));
      Folders.copy(checkout.resolve("examples/plugin"), project);
      Folders.copy(checkout.resolve(".mvn"), project.resolve(".mvn"));
      Process maven =
          new ProcessBuilder(
                  "mvn",
                  "-B",
                  "-ntp",
                  "-Plint",
                  "-Dmaven.repo.local=" + repository,
                  "-Dpulsebench.version=" + version,
                  "package")
              .directory(project.toFile())
              .redirectErrorStream(true)
              .start();
      String log = new String(maven.getInputStream().readAllBytes(), UTF_8);
      assertThat(maven.waitFor()).as(log).isZero();
      assertThat(log)
          .containsPattern("Tests run: [1-9].*GreenRedTest")
          .containsPattern("Tests run: [1-9].*LoggerAdapterTest");
    } finally {
      Folders.delete(parent);
      Folders.delete(core);
    }
    return project.resolve("target/pulse-plugin-1.0.jar");
  }

  private static String pom(Path module, String version) throws IOException {
    return Files.readString(module.resolve("pom.xml"))
        .replaceFirst(
            "<version>" + Pattern.quote(VERSION) + "</version>",
            "<version>" + version + "</version>");
  }
}
