package org.pulsebench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pulsebench.internal.files.CacheFolder;
import org.pulsebench.internal.rig.sim.Toolchain;
import org.pulsebench.testing.Tools;

/** A rig command in a JVM of its own, for those that run until they are stopped. */
final class RigProcess implements AutoCloseable {
  private final Process process;
  private final BufferedReader output;

  RigProcess(Object... args) throws IOException {
    this(List.of(), args);
  }

  private RigProcess(List<String> wrapper, Object[] args) throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.addAll(pulsebench());
    command.add("rig");
    Stream.of(args).map(String::valueOf).forEach(command::add);
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    output = process.inputReader(UTF_8);
  }

  /** Its writes fail, as on a full disk, once a file has this many blocks of 512 bytes. */
  static RigProcess withFileLimit(int blocks, Object... args) throws IOException {
    return new RigProcess(List.of("sh", "-c", "ulimit -f " + blocks + "; exec \"$@\"", "sh"), args);
  }

  static List<String> pulsebench() {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-DOPT_OUT_TRACKING=true",
        "-Dai.djl.offline=true",
        "-Dpulsebench.cache=" + CacheFolder.locate(),
        "-cp",
        System.getProperty("java.class.path"),
        Main.class.getName());
  }

  static void requireTools() {
    Tools.require("avr", "avr-gcc", "gcc");
    Tools.require("avr", Toolchain.simavrIsInstalled(), "needs libsimavr-dev");
  }

  /** Reads on to the first line that matches, and returns its first group. */
  String await(String regex) throws IOException {
    StringBuilder seen = new StringBuilder();
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      Matcher matcher = Pattern.compile(regex).matcher(line);
      if (matcher.matches()) {
        return matcher.group(1);
      }
      seen.append(line).append('\n');
    }
    throw new AssertionError("no line matches " + regex + " in:\n" + seen);
  }

  /** What `rig simulate` prints. */
  String port() throws IOException {
    return await("(/dev/\\S+|tcp://\\S+)");
  }

  /** The line after the port, with `--camera`. */
  String camera() throws IOException {
    return port();
  }

  int exitCode() throws InterruptedException {
    return process.waitFor();
  }

  /** A signal that the JVM handles as it does Ctrl-C. Its output stays readable. */
  void interrupt() {
    process.toHandle().destroy();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
