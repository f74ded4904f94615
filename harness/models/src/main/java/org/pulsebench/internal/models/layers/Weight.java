package org.pulsebench.internal.models.layers;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A tensor's values on the Java heap, with the last axis running fastest. */
public record Weight(long[] shape, float[] values) {
  public void writeTo(DataOutput out, String name) throws IOException {
    out.writeUTF(name);
    out.writeInt(shape.length);
    for (long size : shape) {
      out.writeLong(size);
    }
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES);
    bytes.asFloatBuffer().put(values);
    out.write(bytes.array());
  }

  /** Reads a count, and as many {@link #writeTo written} tensors. It believes their sizes. */
  public static SortedMap<String, Weight> readAll(DataInput in) throws IOException {
    SortedMap<String, Weight> tensors = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      long[] shape = new long[in.readInt()];
      long size = 1;
      for (int axis = 0; axis < shape.length; axis++) {
        shape[axis] = in.readLong();
        size *= shape[axis];
      }
      float[] values = new float[Math.toIntExact(size)];
      byte[] bytes = new byte[values.length * Float.BYTES];
      in.readFully(bytes);
      ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
      tensors.put(name, new Weight(shape, values));
    }
    return tensors;
  }

  public static byte[] pack(Map<String, Weight> tensors) {
    long size = tensors.values().stream().mapToLong(each -> 128 + 4L * each.values.length).sum();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(Math.toIntExact(size));
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(tensors.size());
      for (Map.Entry<String, Weight> tensor : tensors.entrySet()) {
        tensor.getValue().writeTo(out, tensor.getKey());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static SortedMap<String, Weight> unpack(byte[] packed) {
    try {
      return readAll(new DataInputStream(new ByteArrayInputStream(packed)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
