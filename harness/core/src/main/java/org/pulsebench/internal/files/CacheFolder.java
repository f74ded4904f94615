package org.pulsebench.internal.files;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Finds the folder for what can be computed or fetched again. */
public final class CacheFolder {
  private CacheFolder() {}

  /** The property {@code pulsebench.cache}, {@code PULSEBENCH_CACHE}, or the platform's folder. */
  public static Path locate() {
    String chosen = System.getProperty("pulsebench.cache");
    Path folder =
        chosen != null
            ? Path.of(chosen)
            : variable("PULSEBENCH_CACHE").orElseGet(() -> platformFolder().resolve("pulsebench"));
    return folder.toAbsolutePath().normalize();
  }

  private static Path platformFolder() {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    Path home = variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
    if (system.startsWith("windows")) {
      return variable("LOCALAPPDATA").orElse(home.resolve("AppData/Local"));
    }
    if (system.startsWith("mac")) {
      return home.resolve("Library/Caches");
    }
    return variable("XDG_CACHE_HOME").orElse(home.resolve(".cache"));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank()).map(Path::of);
  }
}
