package org.pulsebench.internal.cache;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.files.IoFailure;

/** An exclusive lock on a file, which the system releases if its process dies. */
public final class FileClaim implements AutoCloseable {
  private static final long RETRY_MILLIS = 100;

  /** Closing any channel to a file drops the process's lock on it, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FileClaim(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Empty if another thread or process holds the lock. */
  public static Optional<FileClaim> attempt(Path lockFile) {
    Folders.create(lockFile.resolveSibling(""));
    try {
      Path file = lockFile.resolveSibling("").toRealPath().resolve(lockFile.getFileName());
      return HELD.add(file) ? lock(file) : Optional.empty();
    } catch (IOException e) {
      throw IoFailure.of("lock", lockFile, e);
    }
  }

  public static FileClaim await(Path lockFile) throws InterruptedException {
    Optional<FileClaim> claim = attempt(lockFile);
    while (claim.isEmpty()) {
      Thread.sleep(RETRY_MILLIS);
      claim = attempt(lockFile);
    }
    return claim.get();
  }

  private static Optional<FileClaim> lock(Path file) throws IOException {
    FileChannel channel = null;
    boolean locked = false;
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      locked = channel.tryLock() != null;
      return locked ? Optional.of(new FileClaim(file, channel)) : Optional.empty();
    } finally {
      if (!locked) {
        release(file, channel);
      }
    }
  }

  private static void release(Path file, @Nullable FileChannel channel) throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
    } finally {
      HELD.remove(file);
    }
  }

  @Override
  public void close() {
    try {
      release(file, channel);
    } catch (IOException e) {
      throw IoFailure.of("unlock", file, e);
    }
  }
}
