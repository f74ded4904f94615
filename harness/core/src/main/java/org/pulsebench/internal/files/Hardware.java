package org.pulsebench.internal.files;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Describes this machine, without anything that names it or its user. */
public final class Hardware {
  private static final String PROCESSOR = processor();

  private Hardware() {}

  public static Map<String, String> describe() {
    Map<String, String> hardware = new LinkedHashMap<>();
    hardware.put("cpu", PROCESSOR);
    hardware.put("cores", String.valueOf(Runtime.getRuntime().availableProcessors()));
    if (ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system) {
      hardware.put(
          "memory_gb",
          String.valueOf(Math.round(system.getTotalMemorySize() / (double) (1L << 30))));
    }
    hardware.put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    return hardware;
  }

  private static String processor() {
    String fallback =
        Objects.requireNonNullElse(
            System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"));
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .findFirst()
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .orElse(fallback);
    } catch (IOException | UncheckedIOException e) {
      return fallback;
    }
  }
}
