package org.pulsebench.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.IoFailure;

/** Operations on whole folders. Links are never followed. */
public final class Folders {
  private Folders() {}

  public static void create(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw IoFailure.of("create", folder, e);
    }
  }

  /** The folder's children by name; none if it does not exist. */
  public static List<Path> list(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (NoSuchFileException e) {
      return List.of();
    } catch (IOException e) {
      throw IoFailure.of("list", folder, e);
    }
  }

  /** Every file at or under a path, by name. */
  public static List<Path> files(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return list(path).stream().flatMap(child -> files(child).stream()).toList();
    }
    return Files.exists(path) ? List.of(path) : List.of();
  }

  /** Deletes a file, or a folder with all that it holds. */
  public static void delete(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      list(path).forEach(Folders::delete);
    }
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw IoFailure.of("delete", path, e);
    }
  }

  /** Copies a file, or a folder with all that it holds. */
  public static void copy(Path from, Path to) {
    for (Path file : files(from)) {
      AtomicFile.write(to.resolve(from.relativize(file)), out -> Files.copy(file, out));
    }
  }

  public static void rename(Path from, Path to) {
    create(to.resolveSibling(""));
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw IoFailure.of("write", to, e);
    }
  }

  /** A small text file's content, if it can be read. */
  public static Optional<String> text(Path file) {
    try {
      return Optional.of(new String(Files.readAllBytes(file), UTF_8));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
