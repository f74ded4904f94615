package org.pulsebench.internal.rig.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pulsebench.internal.rig.Rigs;
import org.pulsebench.internal.rig.host.BoardLink;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.internal.rig.host.SensorSample;
import org.pulsebench.testing.TestData;
import org.pulsebench.testing.Tools;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;
import org.testcontainers.images.builder.Transferable;

@Timeout(300)
class ContainerTest {
  @Test
  void theHostDriverReadsTheFirmwareRunningInAContainerBuiltFromScratch() throws IOException {
    Tools.require("docker", "docker");
    Path board = Rigs.toolchain().staticBoard();
    Tools.require(
        "docker",
        DockerClientFactory.instance().isDockerAvailable(),
        "needs a running Docker engine");
    int[] counts = new Random(1).ints(500, 0, SensorSample.MAX_COUNT).toArray();
    ImageFromDockerfile image =
        new ImageFromDockerfile()
            .withFileFromPath("Dockerfile", TestData.checkout().resolve("rig-sim/Dockerfile"))
            .withFileFromTransferable("board", Transferable.of(Files.readAllBytes(board), 0755))
            .withFileFromPath("firmware.elf", Rigs.firmware());

    // The host's network, because a private engine has no bridge. The board listens on loopback.
    try (GenericContainer<?> container = new GenericContainer<>(image)) {
      container
          .withNetworkMode("host")
          .withCopyToContainer(
              Transferable.of(
                  IntStream.of(counts).mapToObj(String::valueOf).collect(Collectors.joining("\n"))),
              "/counts")
          .withCommand("--fast", "--wave", "1", "/counts", "0")
          .waitingFor(Wait.forLogMessage("port tcp://.*\\n", 1))
          .start();
      try (BoardLink link =
          BoardLink.open(container.getLogs().strip().substring("port ".length()))) {
        List<SensorSample> samples = Rigs.acquire(link, 6);
        assertThat(Rigs.counts(samples, SensorChannel.WRIST)).startsWith(counts);
        assertThat(Rigs.counts(samples, SensorChannel.PALM)).hasSizeGreaterThan(590);
      }
    } finally {
      // Testcontainers' reaper is off, since it would have to be pulled.
      DockerClientFactory.instance().client().removeImageCmd(image.get()).withForce(true).exec();
    }
  }
}
