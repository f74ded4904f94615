package org.pulsebench.internal.models.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The records of one of PyTorch's zip files, by their names within its one folder. */
record ScriptArchive(SortedMap<String, byte[]> records) {
  static final String ATTRIBUTES = "data.pkl";
  static final long MOST_BYTES = 1L << 30;

  /** A hash of the records, which libtorch can do without. */
  private static final String IDENTIFIER = ".data/serialization_id";

  private static final LocalDateTime NO_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

  /** Reads and verifies some records. */
  static ScriptArchive read(SeekableByteChannel channel, Predicate<String> wanted)
      throws IOException {
    SortedMap<String, byte[]> records = new TreeMap<>();
    long total = 0;
    try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).setCharset(UTF_8).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        total += Math.min(MOST_BYTES + 1, Math.max(0, entry.getSize()));
        if (total > MOST_BYTES) {
          throw new ZipException("it unpacks to more than the limit of 1 GB");
        }
        String name = entry.getName().substring(entry.getName().indexOf('/') + 1);
        if (wanted.test(name) && !name.equals(IDENTIFIER) && !entry.isDirectory()) {
          try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes((int) entry.getSize());
            // PyTorch can be told to leave checksums out.
            if (entry.getCrc() != 0 && entry.getCrc() != checksum(bytes)) {
              throw new ZipException("the checksum of " + name + " is wrong");
            }
            records.put(name, bytes);
          }
        }
      }
    }
    return new ScriptArchive(records);
  }

  /** Reads an archive that this process has made. */
  static ScriptArchive of(byte[] bytes) {
    try {
      return read(new SeekableInMemoryByteChannel(bytes), name -> true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean isStorage(String name) {
    return name.startsWith("data/");
  }

  /**
   * This program with another archive's attributes. Saving a module rewrites its source, so only
   * its state is taken from a saved one, and a training gives the same bytes however it was split.
   */
  ScriptArchive withStateOf(ScriptArchive other) {
    SortedMap<String, byte[]> merged = new TreeMap<>(records);
    merged.keySet().removeIf(ScriptArchive::isStorage);
    other.records.forEach(
        (name, bytes) -> {
          if (isStorage(name) || name.equals(ATTRIBUTES)) {
            merged.put(name, bytes);
          }
        });
    return new ScriptArchive(merged);
  }

  ScriptArchive with(Map<String, byte[]> changed) {
    SortedMap<String, byte[]> merged = new TreeMap<>(records);
    merged.putAll(changed);
    return new ScriptArchive(merged);
  }

  /** The same records give the same bytes. */
  void writeTo(OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    for (Map.Entry<String, byte[]> record : records.entrySet()) {
      ZipEntry entry = new ZipEntry("model/" + record.getKey());
      entry.setTimeLocal(NO_TIME);
      entry.setMethod(ZipEntry.STORED);
      entry.setSize(record.getValue().length);
      entry.setCrc(checksum(record.getValue()));
      zip.putNextEntry(entry);
      zip.write(record.getValue());
    }
    zip.finish();
  }

  byte[] bytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static long checksum(byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    return checksum.getValue();
  }
}
