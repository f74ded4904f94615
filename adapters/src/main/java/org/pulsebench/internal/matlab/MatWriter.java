package org.pulsebench.internal.matlab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.pulsebench.internal.video.Picture;

/** Writes the kinds of variable that MMPD's files hold, each compressed. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer is allocated here, at offset 0.
public final class MatWriter implements AutoCloseable {
  private final FileChannel channel;

  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public MatWriter(Path file) throws IOException {
    channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    String title = String.format("%-116s", "MATLAB 5.0 MAT-file, written by PulseBench");
    ByteBuffer header = buffer(MatFile.HEADER_BYTES).put(title.getBytes(UTF_8)).putLong(0);
    Channels.newOutputStream(channel)
        .write(header.putShort(MatFile.VERSION).put("IM".getBytes(UTF_8)).array());
  }

  public void text(String name, String text) throws IOException {
    int[] shape = {1, text.length()};
    byte[] letters = text.getBytes(StandardCharsets.UTF_16LE);
    variable(name, MatVariable.CHAR_CLASS, MatType.UINT16, shape, out -> out.write(letters));
  }

  public void row(String name, double... values) throws IOException {
    int[] shape = {1, values.length};
    ByteBuffer data = buffer(Double.BYTES * values.length);
    data.asDoubleBuffer().put(values);
    variable(name, MatVariable.DOUBLE_CLASS, MatType.DOUBLE, shape, out -> out.write(data.array()));
  }

  /** Time x rows x columns x RGB, from 0 to 1. */
  public void video(String name, List<Picture> frames) throws IOException {
    int rows = frames.get(0).height();
    int columns = frames.get(0).width();
    ByteBuffer course = buffer(Float.BYTES * frames.size());
    Content pixels =
        out -> {
          for (int i = 0; i < 3 * columns * rows; i++) {
            int at = 3 * (i % rows * columns + i / rows % columns) + i / (rows * columns);
            course.clear();
            frames.forEach(frame -> course.putFloat((frame.rgb()[at] & 0xff) / 255f));
            out.write(course.array());
          }
        };
    int[] shape = {frames.size(), rows, columns, 3};
    variable(name, MatVariable.SINGLE_CLASS, MatType.SINGLE, shape, pixels);
  }

  private void variable(String name, int arrayClass, MatType type, int[] shape, Content content)
      throws IOException {
    long bytes = Arrays.stream(shape).asLongStream().reduce(type.bytes, Math::multiplyExact);
    ByteBuffer sides = buffer(Integer.BYTES * shape.length);
    sides.asIntBuffer().put(shape);
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    field(header, MatType.UINT32, buffer(8).putInt(arrayClass).array());
    field(header, MatType.INT32, sides.array());
    field(header, MatType.INT8, name.getBytes(UTF_8));
    header.write(tag(type.code, bytes));

    long start = channel.position();
    channel.position(start + 8);
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      DeflaterOutputStream out =
          new DeflaterOutputStream(Channels.newOutputStream(channel), deflater, 1 << 16);
      out.write(tag(MatType.MATRIX, header.size() + bytes + padding(bytes).length));
      header.writeTo(out);
      content.writeTo(out);
      out.write(padding(bytes));
      out.finish();
    } finally {
      deflater.end();
    }
    channel.write(ByteBuffer.wrap(tag(MatType.COMPRESSED, channel.position() - start - 8)), start);
  }

  private static void field(OutputStream out, MatType type, byte[] bytes) throws IOException {
    out.write(tag(type.code, bytes.length));
    out.write(bytes);
    out.write(padding(bytes.length));
  }

  private static byte[] tag(int type, long bytes) {
    return buffer(8).putInt(type).putInt(Math.toIntExact(bytes)).array();
  }

  private static byte[] padding(long bytes) {
    return new byte[Math.floorMod(-bytes, 8)];
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
