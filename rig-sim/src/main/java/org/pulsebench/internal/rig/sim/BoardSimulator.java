package org.pulsebench.internal.rig.sim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.rig.host.Channel;

/** A simulated board behind a port. Each time the port is opened, it starts from power-on. */
public final class BoardSimulator implements AutoCloseable {
  /** The sensors' oscillators as far apart as they can be. */
  public static final Map<Channel, Double> WORST_CLOCK_ERRORS =
      Map.of(Channel.PALM, 0.015, Channel.WRIST, -0.015);

  private final BoardProcess process;
  private final String port;

  /**
   * What to simulate.
   *
   * @param waves a channel without one sees the test pattern
   * @param clockErrors 0.015 for a sensor whose oscillator runs 1.5 % fast
   * @param tcpPort on loopback, 0 for any; when empty, the port is a pseudo-terminal
   * @param fast run as fast as the host reads, and not in real time
   */
  public record BoardSetup(
      Map<Channel, SensorWave> waves,
      Map<Channel, Double> clockErrors,
      List<Fault> faults,
      OptionalInt tcpPort,
      boolean fast) {}

  public BoardSimulator(Path board, Path firmware, BoardSetup scene) {
    // The board has read the waves by the time it names its port.
    try (ScratchFolder scratch = new ScratchFolder(Path.of(System.getProperty("java.io.tmpdir")))) {
      process = new BoardProcess(board, firmware, scene.clockErrors(), options(scene, scratch));
      port = next("port");
    }
  }

  /** A name that {@link org.pulsebench.internal.rig.host.BoardLink#open} takes. */
  public String port() {
    return port;
  }

  /** Blocks for as long as the board runs, and throws the reason if it stops. */
  public void await() {
    next("error");
  }

  @Override
  public void close() {
    process.close();
  }

  private String next(String keyword) {
    String[] words = process.expect();
    while (!words[0].equals(keyword)) {
      words = process.expect();
    }
    return words[1];
  }

  private static List<String> options(BoardSetup scene, ScratchFolder scratch) {
    List<String> options = new ArrayList<>(List.of("--end-with-stdin"));
    scene.tcpPort().ifPresent(number -> options.addAll(List.of("--tcp", String.valueOf(number))));
    if (scene.fast()) {
      options.add("--fast");
    }
    scene.faults().forEach(fault -> options.addAll(List.of("--fault", fault.forBoard())));
    scene
        .waves()
        .forEach(
            (channel, wave) -> {
              Path file = scratch.resolve(channel.toString());
              AtomicFile.write(
                  file,
                  IntStream.of(wave.counts())
                      .mapToObj(String::valueOf)
                      .collect(Collectors.joining("\n")));
              options.addAll(
                  List.of(
                      "--wave",
                      BoardProcess.number(channel),
                      file.toString(),
                      String.valueOf(wave.rateHz())));
            });
    return options;
  }
}
