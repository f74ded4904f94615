package org.pulsebench.internal.rig.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.pulsebench.internal.capture.CaptureFile;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.internal.rig.host.SensorSample;

/** Writes a capture as it comes, so that a kill leaves usable files. */
final class CaptureWriter implements AutoCloseable {
  static final String SAMPLES_NAME = "ppg-samples.csv";

  /** After a stall, one sensor's waiting samples come after newer ones of the other. */
  private static final double MAX_DISORDER_SECONDS = 2;

  private final Path folder;
  private final String header;
  private final int rateHz;
  private final double originSeconds;
  private final StringBuilder rows;
  private final StringBuilder samples =
      new StringBuilder(
          "# pulsebench-rig-samples: 1\nchannel,sequence,time_s,count,after_gap,time_estimated\n");
  private final List<FileChannel> files = new ArrayList<>();

  private boolean failed;

  /** The samples keep the board's clock, counted from this moment of the acquisition. */
  CaptureWriter(Path folder, Instant start, int rateHz, double originSeconds) {
    this.folder = folder;
    this.rateHz = rateHz;
    this.originSeconds = originSeconds;
    this.header = CaptureFile.header(start, rateHz);
    this.rows = new StringBuilder(header);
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
            sample.seconds() - originSeconds,
            sample.count(),
            sample.afterGap() ? 1 : 0,
            sample.timeEstimated() ? 1 : 0));
  }

  void add(CountRow row) {
    rows.append(line(row));
  }

  /** Hands what was added to the operating system, where it outlives this process. */
  void flush() {
    append(files.get(0), rows);
    append(files.get(1), samples);
  }

  /**
   * Closes the files, and works all rows out again from the samples, now that the clock is known.
   */
  void rewriteRows(RowClock clock, double seconds) {
    if (failed) {
      throw IoFailure.of("write in", folder, new IOException("samples could not be stored"));
    }
    close();
    AtomicFile.write(
        folder.resolve(CaptureFile.NAME),
        out -> {
          RowGrid grid = new RowGrid(rateHz, clock);
          StringBuilder text = new StringBuilder(header);
          try (BufferedReader in = Files.newBufferedReader(folder.resolve(SAMPLES_NAME))) {
            double batchEnd = 0;
            for (Iterator<String> lines = in.lines().skip(2).iterator(); lines.hasNext(); ) {
              SensorSample sample = sample(lines.next());
              grid.add(sample);
              if (sample.seconds() > batchEnd) {
                batchEnd = sample.seconds() + 1;
                double settled = clock.seconds(sample.seconds()) - MAX_DISORDER_SECONDS;
                grid.giveRows(Math.min(seconds, settled), row -> text.append(line(row)));
                out.write(text.toString().getBytes(UTF_8));
                text.setLength(0);
              }
            }
          }
          grid.giveRows(seconds, row -> text.append(line(row)));
          out.write(text.toString().getBytes(UTF_8));
        });
  }

  @Override
  public void close() {
    try {
      for (FileChannel file : files) {
        try (file) {
          if (file.isOpen()) {
            file.force(true);
          }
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
      // After a failure the file may end inside a line, which readers forgive only at its end.
      while (!failed && bytes.hasRemaining()) {
        file.write(bytes);
      }
    } catch (IOException e) {
      failed = true;
      throw IoFailure.of("write in", folder, e);
    }
  }

  private SensorSample sample(String line) {
    String[] cells = line.split(",", -1);
    return new SensorSample(
        SensorChannel.valueOf(cells[0].toUpperCase(Locale.ROOT)),
        Long.parseLong(cells[1]),
        Double.parseDouble(cells[2]) + originSeconds,
        Integer.parseInt(cells[3]),
        cells[4].equals("1"),
        cells[5].equals("1"));
  }

  private static String line(CountRow row) {
    return String.format(
        Locale.ROOT, "%.3f,%s,%s\n", row.seconds(), cell(row.palm()), cell(row.wrist()));
  }

  private static String cell(double count) {
    return Double.isNaN(count) ? "" : String.format(Locale.ROOT, "%.2f", count);
  }
}
