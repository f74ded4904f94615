package org.pulsebench.internal.models.training;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.models.torch.TrainableNetwork;

/**
 * The state of a training after an epoch: curves, kept weights, and each network with Adam's
 * moments. There is no generator to store, because each epoch seeds its own from its number.
 *
 * @param fingerprint stands for the job, so that another job's checkpoint is not resumed
 */
record Checkpoint(Path file, String fingerprint) {
  private static final String FORMAT = "pulsebench-checkpoint 2";

  void save(TrainingCurves curves, byte[] kept, Learner learner) {
    AtomicFile.write(
        file,
        stream -> {
          CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32C());
          DataOutputStream out = new DataOutputStream(checked);
          out.writeUTF(header());
          writeCurves(out, curves);
          writeBytes(out, kept);
          out.writeInt(learner.used().size());
          for (Map.Entry<String, TrainableNetwork> entry : learner.used().entrySet()) {
            out.writeUTF(entry.getKey());
            writeBytes(out, entry.getValue().snapshot());
            entry.getValue().optimizer().writeTo(out);
          }
          out.writeLong(checked.getChecksum().getValue());
        });
  }

  /**
   * Fills its empty arguments and returns the kept snapshot, unless the file is missing, damaged or
   * another job's.
   */
  Optional<byte[]> restore(TrainingCurves curves, Learner learner) {
    if (!isIntact()) {
      return Optional.empty();
    }
    try (DataInputStream in = open()) {
      if (!in.readUTF().equals(header())) {
        return Optional.empty();
      }
      readCurves(in, curves);
      byte[] kept = in.readNBytes(in.readInt());
      for (int left = in.readInt(); left > 0; left--) {
        TrainableNetwork network = learner.learnable(in.readUTF());
        network.restore(in.readNBytes(in.readInt()));
        network.optimizer().readFrom(in);
      }
      return Optional.of(kept);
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

  private static void writeCurves(DataOutputStream out, TrainingCurves curves) throws IOException {
    out.writeInt(curves.all().size());
    for (Map.Entry<String, List<Double>> curve : curves.all().entrySet()) {
      out.writeUTF(curve.getKey());
      out.writeInt(curve.getValue().size());
      for (double value : curve.getValue()) {
        out.writeDouble(value);
      }
    }
  }

  private static void readCurves(DataInputStream in, TrainingCurves curves) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      for (int epochs = in.readInt(); epochs > 0; epochs--) {
        curves.add(name, in.readDouble());
      }
    }
  }

  private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }
}
