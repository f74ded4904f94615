package org.pulsebench.internal.rig.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pulsebench.internal.capture.CaptureFile;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.rig.host.SensorSample;

/** Writes a capture as it comes, so that a kill leaves usable files. */
final class CaptureWriter implements AutoCloseable {
  static final String SAMPLES_NAME = "ppg-samples.csv";

  private final Path folder;
  private final StringBuilder rows;
  private final StringBuilder samples =
      new StringBuilder(
          "# pulsebench-rig-samples: 1\nchannel,sequence,time_s,count,after_gap,time_estimated\n");
  private final List<FileChannel> files = new ArrayList<>();

  CaptureWriter(Path folder, Instant start, int rateHz) {
    this.folder = folder;
    this.rows = new StringBuilder(CaptureFile.header(start, rateHz));
    try {
      Files.createDirectories(folder);
      for (String name : List.of(CaptureFile.NAME, SAMPLES_NAME)) {
        files.add(
            FileChannel.open(
                folder.resolve(name),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                StandardOpenOption.TRUNCATE_EXISTING));
      }
    } catch (IOException e) {
      close();
      throw IoFailure.of("write in", folder, e);
    }
  }

  void add(SensorSample sample) {
    samples.append(
        String.format(
            Locale.ROOT,
            "%s,%d,%.6f,%d,%d,%d\n",
            sample.channel(),
            sample.sequence(),
            sample.seconds(),
            sample.count(),
            sample.afterGap() ? 1 : 0,
            sample.timeEstimated() ? 1 : 0));
  }

  void add(CountRow row) {
    rows.append(
        String.format(
            Locale.ROOT, "%.3f,%s,%s\n", row.seconds(), cell(row.palm()), cell(row.wrist())));
  }

  /** Hands what was added to the operating system, where it outlives this process. */
  void flush() {
    append(files.get(0), rows);
    append(files.get(1), samples);
  }

  @Override
  public void close() {
    try {
      for (FileChannel file : files) {
        try (file) {
          file.force(true);
        }
      }
    } catch (IOException e) {
      throw IoFailure.of("write in", folder, e);
    }
  }

  private void append(FileChannel file, StringBuilder text) {
    ByteBuffer bytes = UTF_8.encode(text.toString());
    text.setLength(0);
    try {
      while (bytes.hasRemaining()) {
        file.write(bytes);
      }
    } catch (IOException e) {
      throw IoFailure.of("write in", folder, e);
    }
  }

  private static String cell(double count) {
    return Double.isNaN(count) ? "" : String.format(Locale.ROOT, "%.2f", count);
  }
}
