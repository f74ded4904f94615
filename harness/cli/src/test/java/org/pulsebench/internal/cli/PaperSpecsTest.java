package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.Spec;
import org.pulsebench.internal.spec.SpecReader;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.testing.TestData;

/** Each paper's spec trains its full-size networks for a few small steps, on synthetic data. */
class PaperSpecsTest {
  /** Shared, so that a network that several specs have in common trains once. */
  @TempDir static Path cache;

  @TempDir Path out;

  static Stream<Path> specs() {
    return Folders.list(TestData.checkout().resolve("experiments/papers")).stream()
        .filter(file -> file.toString().endsWith(".yaml"));
  }

  @ParameterizedTest
  @MethodSource("specs")
  void itTrainsAtFullWidthAndShowsThePublishedFigures(Path file) {
    Spec spec = SpecReader.read(file, List.of(), Map.of(), false).accept();
    String site =
        spec.datasets().get(0).adapter().name().equals("palm-wrist") ? "palm, fps: 100" : "face";
    List<String> changes =
        new ArrayList<>(
            List.of(
                "datasets={d: {adapter: synthetic, subjects: 2, seconds: 16, site: " + site + "}}",
                "protocol.split={type: holdout, test_last: 1}",
                "protocol.window.step_seconds=10",
                "protocol.heart_rate.reference=waveform"));
    for (MethodSpec method : spec.methods()) {
      if (method.trains()) {
        assertThat(method.tree().at("/model/width").asDouble()).isEqualTo(1);
        assertThat(method.published()).isNotNull();
        Stream.of("epochs=1", "batch_size=2", "max_steps_per_epoch=2", "step_seconds=1")
            .forEach(change -> changes.add("methods." + method.name() + ".train." + change));
      }
    }
    Cli run =
        Cli.run(
            Stream.concat(
                    Stream.of("run", file, "--out", out, "--cache", cache),
                    changes.stream().map(change -> "--set=" + change))
                .toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(RunFiles.results(out).methods().values()).allMatch(method -> method.windows() == 1);
    assertThat(run.out()).containsIgnoringCase("published");
  }
}
