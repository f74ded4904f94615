package org.pulsebench.internal.executor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** The parent's end of a {@link WorkerMain}, used by one thread at a time. */
final class WorkerProcess {
  /** The state of a worker after a task, whether or not the task succeeded. */
  enum Reply {
    READY,
    RETIRED,
    DIED
  }

  private final Process process;
  private final BufferedReader output;

  WorkerProcess(List<String> command) throws IOException {
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    // This charset passes any bytes through.
    output = process.inputReader(ISO_8859_1);
  }

  /** Has a task computed, and adds what the worker prints meanwhile to a log. */
  Reply compute(String key, Path log) throws IOException {
    try (Writer out =
        Files.newBufferedWriter(
            log, ISO_8859_1, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      if (send(key)) {
        for (String line = output.readLine(); line != null; line = output.readLine()) {
          int end = Math.max(line.indexOf(WorkerMain.READY), line.indexOf(WorkerMain.RETIRED));
          if (end >= 0) {
            out.write(line, 0, end);
            return line.contains(WorkerMain.READY) ? Reply.READY : Reply.RETIRED;
          }
          out.append(line).append('\n').flush();
        }
      }
      return Reply.DIED;
    }
  }

  private boolean send(String key) {
    try {
      process.getOutputStream().write((key + "\n").getBytes(ISO_8859_1));
      process.getOutputStream().flush();
      return true;
    } catch (IOException ended) {
      return false;
    }
  }

  int exitCode() throws InterruptedException {
    return process.waitFor();
  }

  /** Returns once the process has ended. Any thread may call it. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }
}
