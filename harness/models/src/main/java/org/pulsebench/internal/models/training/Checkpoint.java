package org.pulsebench.internal.models.training;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.models.layers.Weight;
import org.pulsebench.internal.models.torch.Network;

/**
 * The state of a training after an epoch: curves, kept weights, and each network with Adam's
 * moments. There is no generator to store, because each epoch seeds its own from its number.
 *
 * @param fingerprint stands for the job, so that another job's checkpoint is not resumed
 */
record Checkpoint(Path file, String fingerprint) {
  private static final String FORMAT = "pulsebench-checkpoint 1";

  void save(Curves curves, Map<String, Weight> kept, Learner learner) {
    AtomicFile.write(
        file,
        stream -> {
          CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32C());
          DataOutputStream out = new DataOutputStream(checked);
          out.writeUTF(header());
          writeCurves(out, curves);
          writeTensors(out, kept.keySet(), name -> requireNonNull(kept.get(name)));
          out.writeInt(learner.networks().size());
          for (Map.Entry<String, Network> entry : learner.networks().entrySet()) {
            out.writeUTF(entry.getKey());
            out.writeLong(entry.getValue().updates());
            writeTensors(out, entry.getValue().state(), entry.getValue()::read);
          }
          out.writeLong(checked.getChecksum().getValue());
        });
  }

  /** Fills its empty arguments, unless the file is missing, damaged or another job's. */
  void restore(Curves curves, Map<String, Weight> kept, Learner learner) {
    if (!isIntact()) {
      return;
    }
    try (DataInputStream in = open()) {
      if (!in.readUTF().equals(header())) {
        return;
      }
      readCurves(in, curves);
      readTensors(in, kept::put);
      for (int left = in.readInt(); left > 0; left--) {
        Network network = learner.network(in.readUTF());
        network.restoreUpdates(in.readLong());
        readTensors(in, network::restore);
      }
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
  }

  private String header() {
    return FORMAT + " " + fingerprint;
  }

  private DataInputStream open() throws IOException {
    return new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
  }

  /** Checked in a pass of its own, so that no size from a damaged file is ever believed. */
  private boolean isIntact() {
    try (DataInputStream in = open()) {
      CRC32C checksum = new CRC32C();
      byte[] buffer = new byte[1 << 16];
      for (long left = Files.size(file) - Long.BYTES; left > 0; left -= buffer.length) {
        int count = (int) Math.min(left, buffer.length);
        in.readFully(buffer, 0, count);
        checksum.update(buffer, 0, count);
      }
      return Files.size(file) > Long.BYTES && in.readLong() == checksum.getValue();
    } catch (IOException e) {
      return false;
    }
  }

  private static void writeCurves(DataOutputStream out, Curves curves) throws IOException {
    out.writeInt(curves.all().size());
    for (Map.Entry<String, List<Double>> curve : curves.all().entrySet()) {
      out.writeUTF(curve.getKey());
      out.writeInt(curve.getValue().size());
      for (double value : curve.getValue()) {
        out.writeDouble(value);
      }
    }
  }

  private static void readCurves(DataInputStream in, Curves curves) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      for (int epochs = in.readInt(); epochs > 0; epochs--) {
        curves.add(name, in.readDouble());
      }
    }
  }

  private static void writeTensors(
      DataOutputStream out, Set<String> names, Function<String, Weight> tensors)
      throws IOException {
    out.writeInt(names.size());
    for (String name : names) {
      Weight weight = tensors.apply(name);
      out.writeUTF(name);
      out.writeInt(weight.shape().length);
      for (long size : weight.shape()) {
        out.writeLong(size);
      }
      ByteBuffer bytes = ByteBuffer.allocate(weight.values().length * Float.BYTES);
      bytes.asFloatBuffer().put(weight.values());
      out.write(bytes.array());
    }
  }

  private static void readTensors(DataInputStream in, BiConsumer<String, Weight> target)
      throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      long[] shape = new long[in.readInt()];
      long size = 1;
      for (int axis = 0; axis < shape.length; axis++) {
        shape[axis] = in.readLong();
        size *= shape[axis];
      }
      float[] values = new float[Math.toIntExact(size)];
      ByteBuffer.wrap(in.readNBytes(values.length * Float.BYTES)).asFloatBuffer().get(values);
      target.accept(name, new Weight(shape, values));
    }
  }
}
