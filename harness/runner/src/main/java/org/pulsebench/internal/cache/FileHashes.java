package org.pulsebench.internal.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.Hasher;

/**
 * Hashes input files, and remembers the result for as long as their sizes, times and inodes stay
 * the same. A dataset can be tens of gigabytes, and is not read again for a cached run.
 */
public final class FileHashes {
  /** A file written this recently could change again without its time changing. */
  private static final Duration SETTLED = Duration.ofSeconds(2);

  static final long LARGE_BYTES = 64 << 20;

  private static final Pattern LINE = Pattern.compile("[0-9a-f]{64} [0-9a-f]{64}");

  private final Path memoFile;
  private final Map<String, String> earlier = new HashMap<>();
  private final Map<String, String> current = new ConcurrentHashMap<>();

  /** With {@code fresh}, nothing remembered is trusted. */
  public FileHashes(Cache cache, String scope, boolean fresh) {
    memoFile = cache.hints().resolve("hashes-2-" + new Hasher().add(scope).hex());
    if (!fresh) {
      Folders.text(memoFile)
          .orElse("")
          .lines()
          .filter(line -> LINE.matcher(line).matches())
          .forEach(line -> earlier.put(line.substring(0, 64), line.substring(65)));
    }
  }

  /** One hash over the files' bytes; empty if one of them cannot be read. */
  public Optional<String> of(List<Path> files) {
    try {
      Optional<String> stamp = stamp(files);
      String hash =
          stamp
              .map(known -> current.getOrDefault(known, earlier.get(known)))
              .orElseGet(() -> read(files));
      stamp.ifPresent(settled -> current.put(settled, hash));
      return Optional.of(hash);
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  public void save() {
    if (!earlier.entrySet().containsAll(current.entrySet())) {
      AtomicFile.write(
          memoFile,
          current.entrySet().stream()
              .map(entry -> entry.getKey() + " " + entry.getValue() + "\n")
              .collect(Collectors.joining()));
    }
  }

  private static String read(List<Path> files) {
    Hasher hasher = new Hasher();
    files.forEach(
        file -> hasher.add(isLarge(file) ? BlockChecksums.of(file) : Hasher.ofFile(file)));
    return hasher.hex();
  }

  /** Whether a file is known by its blocks' checksums, and not by SHA-256 of its bytes. */
  public static boolean isLarge(Path file) {
    return file.toFile().length() > LARGE_BYTES;
  }

  /** Empty while a file has not settled. */
  private static Optional<String> stamp(List<Path> files) throws IOException {
    Hasher hasher = new Hasher();
    boolean settled = true;
    for (Path file : files) {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        throw new FileSystemException(file.toString(), null, "not a regular file");
      }
      // The change time moves even when a tool puts the modification time back.
      boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
      FileTime changed =
          unix ? (FileTime) Files.getAttribute(file, "unix:ctime") : attributes.lastModifiedTime();
      settled &= changed.toInstant().plus(SETTLED).isBefore(Instant.now());
      // Not the file key: it holds the device number, which differs between NFS clients.
      Object inode = unix ? Files.getAttribute(file, "unix:ino") : "";
      hasher.add(
          file
              + " "
              + attributes.size()
              + " "
              + attributes.lastModifiedTime()
              + " "
              + changed
              + " "
              + inode);
    }
    return settled ? Optional.of(hasher.hex()) : Optional.empty();
  }
}
