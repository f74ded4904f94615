package org.pulsebench.internal.matlab;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** The bytes of one variable, unpacked if they are compressed. */
final class MatStream implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int ALIGNMENT = 8;

  /** Flags, shapes and names are far shorter. */
  private static final int MAX_FIELD_BYTES = 1024;

  /** Where a variable lies in its file. The offset is that of its tag. */
  record Place(Path file, ByteOrder order, long offset, boolean compressed) {}

  /** What follows, and how many bytes pad it. */
  record Tag(int type, long bytes, int padding) {}

  private final ByteOrder order;
  private final InputStream in;
  private final Inflater inflater = new Inflater();

  MatStream(Place place) throws IOException {
    order = place.order();
    InputStream stored =
        Channels.newInputStream(
            FileChannel.open(place.file()).position(place.offset() + (place.compressed() ? 8 : 0)));
    in =
        place.compressed()
            ? new InflaterInputStream(stored, inflater, BUFFER_BYTES)
            : new BufferedInputStream(stored);
  }

  /** Up to four bytes share their word with the type, and then the tag is half as long. */
  Tag tag() throws IOException {
    int first = read(Integer.BYTES).getInt();
    if (first >>> 16 != 0) {
      return new Tag(first & 0xffff, first >>> 16, Math.max(0, Integer.BYTES - (first >>> 16)));
    }
    long bytes = Integer.toUnsignedLong(read(Integer.BYTES).getInt());
    return new Tag(first, bytes, Math.floorMod(-bytes, ALIGNMENT));
  }

  /** A short element, with its tag and padding read. */
  ByteBuffer field() throws IOException {
    Tag tag = tag();
    if (tag.bytes() > MAX_FIELD_BYTES) {
      throw new IOException("a variable's header declares " + tag.bytes() + " bytes");
    }
    return read((int) tag.bytes() + tag.padding()).limit((int) tag.bytes());
  }

  ByteBuffer read(int count) throws IOException {
    return read(new byte[count], count);
  }

  ByteBuffer read(byte[] into, int count) throws IOException {
    if (in.readNBytes(into, 0, count) < count) {
      throw new EOFException("a variable ends before its declared size");
    }
    return ByteBuffer.wrap(into, 0, count).order(order);
  }

  /** A compressed variable's checksum follows its last value, and is checked only when read. */
  void finish() throws IOException {
    if (in instanceof InflaterInputStream) {
      in.readNBytes(2 * ALIGNMENT);
    }
  }

  @Override
  public void close() throws IOException {
    inflater.end();
    in.close();
  }
}
