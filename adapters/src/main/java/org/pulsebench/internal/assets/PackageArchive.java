package org.pulsebench.internal.assets;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.pulsebench.internal.files.IoFailure;

/** Takes model files out of the archive that {@code npm pack} writes. */
final class PackageArchive {
  /** Several times the largest model, so that a wrong file is refused without reading all of it. */
  static final int MAX_BYTES = 16 << 20;

  private PackageArchive() {}

  /** The named files of an archive, and none of a broken one. Any other file is its own content. */
  static List<byte[]> read(Path file, Collection<String> names) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.mark(Short.BYTES);
      boolean gzip = (in.read() | in.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
      in.reset();
      return gzip ? entries(in, new HashSet<>(names)) : List.of(in.readNBytes(MAX_BYTES));
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
  }

  private static List<byte[]> entries(InputStream gzip, Set<String> wanted) {
    List<byte[]> contents = new ArrayList<>();
    try (TarArchiveInputStream tar = new TarArchiveInputStream(new GZIPInputStream(gzip))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (wanted.remove(entry.getName().substring(entry.getName().lastIndexOf('/') + 1))) {
          contents.add(tar.readNBytes(MAX_BYTES));
        }
      }
      return contents;
    } catch (IOException broken) {
      return List.of();
    }
  }
}
