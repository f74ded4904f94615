package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.files.AtomicFile;

/** Fairness rule 6, from the files on disk to a real network's weights. */
class TestLabelsTest {
  @TempDir Path folder;

  @Test
  void scramblingATestLabelLeavesTheWeightsAndScramblingAnotherDoesNot() throws IOException {
    Path clean = train("clean", 0);
    assertThat(train("test", 4)).hasSameBinaryContentAs(clean);
    assertThat(Files.mismatch(train("training", 1), clean)).isNotNegative();
  }

  /** Each run has a cache of its own, so each one trains. */
  private Path train(String name, int scrambled) throws IOException {
    Path data = folder.resolve(name);
    StringBuilder index = new StringBuilder("recording,subject,source,reference\n");
    for (int subject = 1; subject <= 4; subject++) {
      Random random = new Random(subject);
      StringBuilder table = new StringBuilder("time_s,rough,ppg\n");
      for (int i = 0; i < 450; i++) {
        double pulse = Math.sin(2 * Math.PI * (1 + 0.1 * subject) * i / 30);
        double noise = random.nextGaussian();
        table
            .append(i / 30.0)
            .append(',')
            .append(pulse + noise)
            .append(',')
            .append(subject == scrambled ? Math.sin(0.4 * i) : pulse)
            .append('\n');
      }
      AtomicFile.write(data.resolve(subject + ".csv"), table.toString());
      index.append("r" + subject + ",s" + subject + "," + subject + ".csv," + subject + ".csv\n");
    }
    AtomicFile.write(data.resolve("dataset.csv"), index.toString());
    Path spec =
        Files.writeString(
            data.resolve("spec.yaml"),
            """
        version: 1
        datasets: {d: {adapter: table, path: .}}
        protocol: {split: {type: holdout, test_last: 1}}
        methods:
          gan: {rough: {column: rough}, model: pulsegan, train: {epochs: 3, batch_size: 4, schedule: plateau}}
        """);
    Cli run = Cli.run("run", spec, "--out", data.resolve("run"), "--cache", data.resolve("cache"));
    assertThat(run.exitCode()).as(run.err()).isZero();
    return data.resolve("run/models/gan/1-1.onnx");
  }
}
