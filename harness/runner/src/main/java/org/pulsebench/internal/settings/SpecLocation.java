package org.pulsebench.internal.settings;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a value was written.
 *
 * @param file null for the command line
 * @param key the dotted path to the value; empty for the whole document
 */
public record SpecLocation(@Nullable Path file, int line, String key) {
  static final SpecLocation COMMAND_LINE = new SpecLocation(null, 0, "");

  SpecLocation child(String name, int atLine) {
    return new SpecLocation(file, atLine, key.isEmpty() ? name : key + "." + name);
  }

  /** Resolves a path against the folder of the file that it was written in. */
  public Path resolve(String path) {
    if (path.startsWith("~/")) {
      return Path.of(System.getProperty("user.home"), path.substring(2)).normalize();
    }
    return (file == null ? Path.of(path) : file.resolveSibling(path)).toAbsolutePath().normalize();
  }

  @Override
  public String toString() {
    return (file == null ? "--set" : file + ":" + line) + (key.isEmpty() ? "" : ": " + key);
  }
}
