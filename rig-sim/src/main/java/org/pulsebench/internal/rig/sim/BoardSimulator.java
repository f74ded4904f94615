package org.pulsebench.internal.rig.sim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A simulated board behind a port. Each time the port is opened, it starts from power-on. */
public final class BoardSimulator implements AutoCloseable {
  private final BoardProcess process;
  private final String port;

  /**
   * How hosts reach the board.
   *
   * @param tcpPort on loopback, 0 for any; when empty, the port is a pseudo-terminal
   * @param fast run as fast as the host reads, and not in real time
   * @param epochSeconds when the waves began, by the host's clock; if empty, at each power-on
   */
  public record Service(OptionalInt tcpPort, boolean fast, OptionalDouble epochSeconds) {}

  public BoardSimulator(Path board, Path firmware, BoardSetup setup, Service service) {
    // The board has read the waves by the time it names its port.
    try (ScratchFolder scratch = ScratchFolder.temporary()) {
      process = new BoardProcess(board, firmware, setup.options(scratch), options(service));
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

  private static List<String> options(Service service) {
    List<String> options = new ArrayList<>(List.of("--end-with-stdin"));
    service.tcpPort.ifPresent(number -> options.addAll(List.of("--tcp", String.valueOf(number))));
    service.epochSeconds.ifPresent(at -> options.addAll(List.of("--epoch", String.valueOf(at))));
    if (service.fast) {
      options.add("--fast");
    }
    return options;
  }
}
