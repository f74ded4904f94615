package org.pulsebench.internal.crops;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.pulsebench.internal.files.IoFailure;

/** Streams crops into a {@link CropFile}, which appears only once it is finished. */
public final class CropWriter implements AutoCloseable {
  private final Path file;
  private final Path temporary;
  private final int frameBytes;
  private final OutputStream out;

  /** Creates the file's folder if need be. */
  public CropWriter(Path file, int side) {
    this.file = file;
    frameBytes = CropFile.frameBytes(side);
    temporary = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.createDirectories(temporary.getParent());
      out = new BufferedOutputStream(Files.newOutputStream(temporary), 1 << 18);
      out.write(CropFile.header(side));
    } catch (IOException e) {
      throw IoFailure.of("write", file, e);
    }
  }

  /** Adds the next frame's crop: all of red, then green, then blue, each in rows from the top. */
  public void add(byte[] planes) {
    if (planes.length != frameBytes) {
      throw new IllegalArgumentException(planes.length + " bytes for a crop of " + frameBytes);
    }
    try {
      out.write(planes);
    } catch (IOException e) {
      throw IoFailure.of("write", file, e);
    }
  }

  public void finish() {
    try {
      out.close();
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw IoFailure.of("write", file, e);
    }
  }

  /** Leaves nothing behind of a file that was not finished. */
  @Override
  public void close() {
    try {
      try {
        out.close();
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw IoFailure.of("write", file, e);
    }
  }
}
