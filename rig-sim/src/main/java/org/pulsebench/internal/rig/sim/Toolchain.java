package org.pulsebench.internal.rig.sim;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.CacheFolder;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.files.SearchPath;

/** Compiles the firmware and the simulated board on first use, and keeps them by their content. */
public final class Toolchain {
  private static final String AVR_PACKAGES = "gcc-avr avr-libc";
  private static final String BOARD_PACKAGES = "gcc libc6-dev libsimavr-dev";
  private static final List<String> SIMAVR_HEADERS =
      List.of("/usr/include/simavr", "/usr/local/include/simavr");

  private final Path cache;
  private final String searchPath;

  public Toolchain() {
    this(CacheFolder.locate(), Objects.toString(System.getenv("PATH"), ""));
  }

  Toolchain(Path cache, String searchPath) {
    this.cache = cache.resolve("rig");
    this.searchPath = searchPath;
  }

  /** The same firmware as the simulator loads it and as it is flashed. */
  public record Firmware(Path elf, Path hex) {}

  public Firmware firmware(ProgramSources sources) {
    Path folder =
        build(
            sources,
            AVR_PACKAGES,
            List.of(
                "avr-gcc -mmcu=atmega328p -DF_CPU=16000000UL -std=gnu11 -Os -Wall -Wextra -Werror "
                    + String.join(" ", sources.compilationUnits())
                    + " -o firmware.elf",
                "avr-objcopy -O ihex -j .text -j .data firmware.elf firmware.hex"));
    return new Firmware(folder.resolve("firmware.elf"), folder.resolve("firmware.hex"));
  }

  public static boolean simavrIsInstalled() {
    return SIMAVR_HEADERS.stream().map(Path::of).anyMatch(Files::isDirectory);
  }

  public Path board() {
    return board("");
  }

  /** A board that needs no other file, for a container that holds none. */
  Path staticBoard() {
    return board(" -static");
  }

  private Path board(String linking) {
    if (!simavrIsInstalled()) {
      throw missing("simavr, which the simulated board is built on (Linux only),");
    }
    ProgramSources sources = ProgramSources.board();
    String compile =
        "gcc -std=gnu11 -D_GNU_SOURCE -O2 -flto -Wall -Wextra -isystem "
            + String.join(" -isystem ", SIMAVR_HEADERS)
            + " "
            + String.join(" ", sources.compilationUnits())
            + " -lsimavr -o board"
            + linking;
    return build(sources, BOARD_PACKAGES, List.of(compile)).resolve("board");
  }

  /** The folder appears whole or not at all, so builds may be killed and may run side by side. */
  private Path build(ProgramSources sources, String packages, List<String> commands) {
    Hasher key = new Hasher().add(System.getProperty("os.arch"));
    sources.files().forEach((name, text) -> key.add(name).add(text));
    commands.forEach(key::add);
    Path folder = cache.resolve(key.hex().substring(0, 20));
    if (Files.isDirectory(folder)) {
      return folder;
    }
    try (ScratchFolder scratch = new ScratchFolder(cache)) {
      sources.files().forEach((name, text) -> AtomicFile.write(scratch.resolve(name), text));
      for (String command : commands) {
        run(command, scratch.folder(), packages);
      }
      Files.move(scratch.folder(), folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (!Files.isDirectory(folder)) {
        throw IoFailure.of("build in", cache, e);
      }
    }
    return folder;
  }

  private void run(String command, Path folder, String packages) throws IOException {
    String[] words = command.split(" ", -1);
    String tool = words[0];
    words[0] = find(tool).toString();
    Process process =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new SetupException(
          "%s failed. It needs the Debian packages %s. It said:\n%s"
              .formatted(
                  tool, packages, output.lines().limit(12).collect(Collectors.joining("\n"))));
    }
  }

  private Path find(String tool) {
    return SearchPath.find(tool, searchPath).orElseThrow(() -> missing(tool));
  }

  private static SetupException missing(String what) {
    return new SetupException(
        "%s was not found. On Debian or Ubuntu: sudo apt-get install %s %s"
            .formatted(what, AVR_PACKAGES, BOARD_PACKAGES));
  }
}
