package org.pulsebench.internal.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.pulsebench.api.InputException;

/** Refuses a workbook that would unpack to more than a table may be, before it is parsed. */
final class WorkbookLimits {
  /** A cell takes about four times as much XML as text. */
  private static final long MAX_UNPACKED_BYTES = 4 * Table.MAX_BYTES;

  /** Shared strings and styles are held in memory, unlike sheets. */
  private static final long MAX_HELD_BYTES = 64L << 20;

  /** Real sheets shrink about tenfold, and one of equal cells thirtyfold. */
  private static final int MAX_RATIO = 200;

  private static final int SMALL_BYTES = 1 << 20;

  /** The last column of a sheet is XFD. */
  private static final int COLUMN_LETTERS = 3;

  private static final int ADDRESS = 'r' << 16 | '=' << 8 | '"';

  private WorkbookLimits() {}

  static void check(Path file) throws IOException {
    if (Files.size(file) > Table.MAX_BYTES) {
      throw beyond(file, "is larger than", Table.MAX_BYTES);
    }
    try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      long total = 0;
      for (ZipArchiveEntry part : parts) {
        total += Math.min(part.getSize(), MAX_UNPACKED_BYTES + 1);
        if (total > MAX_UNPACKED_BYTES) {
          throw beyond(file, "unpacks to more than", MAX_UNPACKED_BYTES);
        }
        checkDeclared(file, part);
      }
      for (ZipArchiveEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          checkContent(file, part, in);
        }
      }
    }
  }

  private static void checkDeclared(Path file, ZipArchiveEntry part) {
    if (part.getSize() > SMALL_BYTES && part.getSize() / MAX_RATIO > part.getCompressedSize()) {
      throw new InputException(
          file,
          "unpacks to more than the limit of " + MAX_RATIO + " times its size, as a zip bomb does");
    }
    if (isXml(part)
        && !isSheet(part)
        && !part.getName().contains("calcChain")
        && part.getSize() > MAX_HELD_BYTES) {
      throw beyond(file, "has shared text or styles larger than", MAX_HELD_BYTES);
    }
  }

  /** The declared size may be a lie, and the parser allocates for whatever a cell claims. */
  private static void checkContent(Path file, ZipArchiveEntry part, InputStream in)
      throws IOException {
    byte[] block = new byte[1 << 16];
    long size = 0;
    int sinceTag = 0;
    int recent = 0;
    int letters = -1;
    boolean xml = isXml(part);
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      size += count;
      if (size > part.getSize()) {
        throw new InputException(file, "unpacks to more than it declares, as a zip bomb does");
      }
      for (int i = 0; xml && i < count; i++) {
        byte next = block[i];
        sinceTag = next == '<' ? 0 : sinceTag + 1;
        letters = letters >= 0 && next >= 'A' && next <= 'Z' ? letters + 1 : -1;
        if (sinceTag > SMALL_BYTES || (letters > COLUMN_LETTERS && isSheet(part))) {
          throw new InputException(
              file, "has a cell beyond the limit of 1 MiB, or beyond a sheet's last column");
        }
        recent = (recent << 8 | (next & 0xff)) & 0xffffff;
        letters = recent == ADDRESS ? 0 : letters;
      }
    }
  }

  private static boolean isSheet(ZipArchiveEntry part) {
    return part.getName().contains("worksheets/");
  }

  private static boolean isXml(ZipArchiveEntry part) {
    return part.getName().toLowerCase(Locale.ROOT).matches("(?s).*\\.(xml|rels)");
  }

  private static InputException beyond(Path file, String problem, long bytes) {
    return new InputException(file, problem + " the limit of " + (bytes >> 20) + " MiB");
  }
}
