package org.pulsebench.internal.models.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.internal.files.Hasher;

class ResumeTest {
  @TempDir Path folder;

  private static Trainee<?> trainee(String name) {
    return Trainee.named(name).train("epochs", 3).train("augment.noise", 0.5);
  }

  /** Stops in the last epoch, so that two checkpoints have been written. */
  private Path interrupted(Trainee<?> trainee) {
    Path stopped = folder.resolve("stopped");
    assertThatThrownBy(
            () ->
                trainee.fit(
                    stopped,
                    share -> {
                      if (share > 0.7) {
                        throw new CancellationException();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
    return stopped;
  }

  private void assertFinishesAsIfUnbroken(Trainee<?> trainee, Path stopped, int steps) {
    List<Double> progress = new ArrayList<>();
    Path unbroken = folder.resolve("unbroken");
    assertThat(trainee.fit(stopped, progress::add)).isEqualTo(trainee.fit(unbroken));
    assertThat(progress).hasSize(steps);
    assertThat(Trainee.file(stopped)).hasSameBinaryContentAs(Trainee.file(unbroken));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pulsegan", "dual-gan", "palm-gan", "region-unet"})
  void aTrainingResumesFromItsLastEpochToTheSameBytes(String name) {
    assertFinishesAsIfUnbroken(trainee(name), interrupted(trainee(name)), 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"empty", "cut", "flipped"})
  void aDamagedCheckpointRestartsTheTraining(String damage) throws IOException {
    Path stopped = interrupted(trainee("pulsegan"));
    Path file = stopped.resolve("checkpoints/checkpoint.bin");
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= (byte) (damage.equals("flipped") ? 1 : 0);
    int length = Map.of("empty", 0, "cut", bytes.length - 9).getOrDefault(damage, bytes.length);
    Files.write(file, Arrays.copyOf(bytes, length));

    assertFinishesAsIfUnbroken(trainee("pulsegan"), stopped, 6);
  }

  @Test
  void anotherJobsCheckpointIsIgnored() {
    assertFinishesAsIfUnbroken(trainee("pulsegan"), interrupted(trainee("pulsegan").seed(2)), 6);
  }

  @Test
  void anotherSeedGivesOtherWeights() {
    trainee("pulsegan").fit(folder.resolve("one"));
    trainee("pulsegan").seed(2).fit(folder.resolve("two"));
    assertThat(Hasher.ofFile(Trainee.file(folder.resolve("one"))))
        .isNotEqualTo(Hasher.ofFile(Trainee.file(folder.resolve("two"))));
  }
}
