package org.pulsebench.internal.rig.sim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The text of a C program, by file name. */
public record ProgramSources(Map<String, String> files) {
  public ProgramSources {
    files = Collections.unmodifiableMap(new TreeMap<>(files));
  }

  public static ProgramSources firmware() {
    return packaged(
        "firmware",
        "bus.c bus.h channel.c channel.h clock.c clock.h line.c line.h main.c protocol.h sensor.c"
            + " sensor.h");
  }

  static ProgramSources board() {
    return packaged(
        "board",
        "board.c board.h common.h fail.c fail.h faults.c faults.h hold.c hold.h hosts.h i2c.c i2c.h"
            + " image.c image.h lockstep.c main.c max30102.c max30102.h port.c uart.c uart.h wave.c wave.h");
  }

  List<String> compilationUnits() {
    return files.keySet().stream().filter(name -> name.endsWith(".c")).toList();
  }

  private static ProgramSources packaged(String folder, String names) {
    Map<String, String> files = new HashMap<>();
    for (String name : names.split(" ", -1)) {
      try (InputStream in =
          requireNonNull(ProgramSources.class.getResourceAsStream(folder + "/" + name))) {
        files.put(name, new String(in.readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new ProgramSources(files);
  }
}
