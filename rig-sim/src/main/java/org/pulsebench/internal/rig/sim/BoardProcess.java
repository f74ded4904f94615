package org.pulsebench.internal.rig.sim;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.files.IoFailure;

/** The board's program, running. It ends by itself if this JVM is killed. */
final class BoardProcess implements AutoCloseable {
  private final Process process;
  private final BufferedReader output;

  BoardProcess(Path board, Path firmware, List<String> setup, List<String> options) {
    if (!Files.isRegularFile(firmware)) {
      throw new InputException(firmware, Files.exists(firmware) ? "not a file" : "no such file");
    }
    List<String> command = new ArrayList<>(List.of(board.toString(), firmware.toString()));
    command.addAll(setup);
    command.addAll(options);
    try {
      // simavr writes its own complaints to stderr. Ours come on stdout.
      process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    } catch (IOException e) {
      throw IoFailure.of("run", board, e);
    }
    output = process.inputReader(UTF_8);
  }

  /** Sends a line. If the board has ended, the next {@link #expect} says why. */
  void send(String line) {
    try {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      process.onExit().join();
    }
  }

  /** The words of the next line. Throws if the line reports a failure, or if none comes. */
  String[] expect() {
    String line = readLine();
    if (line == null) {
      throw new SetupException(
          "the simulated board ended with status " + process.onExit().join().exitValue());
    }
    if (line.startsWith("error ")) {
      throw new InputException(line.substring("error ".length()));
    }
    if (line.startsWith("halted ")) {
      throw new SetupException(line.substring("halted ".length()));
    }
    return line.split(" ", -1);
  }

  private @Nullable String readLine() {
    try {
      return output.readLine();
    } catch (IOException e) {
      throw new SetupException("lost the simulated board: " + IoFailure.reason(e), e);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
