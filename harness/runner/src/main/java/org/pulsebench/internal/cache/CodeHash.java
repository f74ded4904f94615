package org.pulsebench.internal.cache;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pulsebench.api.Plugin;
import org.pulsebench.internal.files.Hasher;

/** Identifies code by the bytes of the jar, or the folder of classes, that it was loaded from. */
public final class CodeHash {
  private static final Map<Path, String> KNOWN = new ConcurrentHashMap<>();

  private CodeHash() {}

  /** Covers the core and the runner, which every task runs, and the given plug-ins. */
  public static String of(List<Class<?>> plugins) {
    Hasher hasher = new Hasher();
    Stream.<Class<?>>concat(Stream.of(Plugin.class, CodeHash.class), plugins.stream())
        .map(CodeHash::location)
        .distinct()
        .forEach(location -> hasher.add(KNOWN.computeIfAbsent(location, CodeHash::hash)));
    return hasher.hex();
  }

  private static Path location(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot locate " + type, e);
    }
  }

  private static String hash(Path location) {
    if (!Files.isDirectory(location)) {
      return Hasher.ofFile(location);
    }
    Hasher hasher = new Hasher();
    Folders.files(location)
        .forEach(file -> hasher.add(location.relativize(file).toString()).add(Hasher.ofFile(file)));
    return hasher.hex();
  }
}
