package org.pulsebench.internal.matlab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.IoFailure;

/** The variables of a MAT file. Opening reads their headers alone, however large they are. */
public final class MatFile {
  static final int HEADER_BYTES = 128;
  static final short VERSION = 0x0100;
  private static final int TAG_BYTES = 8;
  private static final int MAX_VARIABLES = 1000;

  private final Path file;
  private final Map<String, MatVariable> variables = new TreeMap<>();

  private MatFile(Path file) {
    this.file = file;
  }

  /**
   * Lists a file's variables.
   *
   * @throws InputException if it is missing, truncated, damaged or of another version
   */
  public static MatFile open(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file, "no such file");
    }
    MatFile mat = new MatFile(file);
    try (FileChannel channel = FileChannel.open(file)) {
      mat.list(channel, mat.order(channel));
    } catch (IOException e) {
      throw damaged(file, e);
    }
    return mat;
  }

  public Optional<MatVariable> find(String name) {
    return Optional.ofNullable(variables.get(name));
  }

  public MatVariable require(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    file, "has no variable '" + name + "'; it has " + variables.keySet()));
  }

  static InputException damaged(Path file, IOException cause) {
    return new InputException(file, "cannot be read as a MAT file: " + IoFailure.reason(cause));
  }

  private ByteOrder order(FileChannel channel) throws IOException {
    ByteBuffer header = read(channel, 0, HEADER_BYTES);
    String text = ISO_8859_1.decode(header.duplicate()).toString();
    if (text.startsWith("MATLAB 7.3") || text.startsWith("HDF", 1)) {
      throw new InputException(
          file, "is a MAT file of version 7.3 (HDF5), which is not read; save it with -v7");
    }
    if (text.length() < HEADER_BYTES) {
      throw new InputException(
          file, text.isEmpty() ? "is empty" : "is truncated: it ends within a MAT file's header");
    }
    ByteOrder order = text.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    if (!(text.endsWith("IM") || text.endsWith("MI"))
        || header.order(order).getShort(HEADER_BYTES - 4) != VERSION) {
      throw new InputException(file, "is not a MAT file of version 5 to 7");
    }
    return order;
  }

  private void list(FileChannel channel, ByteOrder order) throws IOException {
    long size = channel.size();
    int count = 0;
    for (long at = HEADER_BYTES; at < size; count++) {
      if (count == MAX_VARIABLES) {
        throw new InputException(file, "has more than the limit of " + count + " variables");
      }
      ByteBuffer tag = read(channel, at, TAG_BYTES).order(order);
      long bytes = tag.remaining() < TAG_BYTES ? 0 : Integer.toUnsignedLong(tag.getInt(4));
      long end = at + TAG_BYTES + bytes;
      if (end > size) {
        throw new InputException(
            file,
            "is truncated, as by a download that broke off: it has "
                + size
                + " bytes, and declares a variable that ends at byte "
                + end);
      }
      if (bytes > 0) {
        boolean compressed = tag.getInt(0) == MatType.COMPRESSED;
        MatVariable variable =
            new MatVariable(new MatStream.Place(file, order, at, compressed), bytes);
        variables.put(variable.name(), variable);
      }
      at = end;
    }
  }

  /** Fewer bytes where the file ends. */
  private static ByteBuffer read(FileChannel channel, long at, int count) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(count);
    int read = 0;
    while (bytes.hasRemaining() && read >= 0) {
      read = channel.read(bytes, at + bytes.position());
    }
    return bytes.flip();
  }
}
