package org.pulsebench.internal.rig.capture;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.pulsebench.internal.capture.CaptureFile;
import org.pulsebench.internal.rig.host.Acquisition;
import org.pulsebench.internal.rig.host.BoardLink;
import org.pulsebench.internal.rig.host.Channel;
import org.pulsebench.internal.rig.host.SensorSample;
import org.pulsebench.internal.rig.host.SensorSettings;

/** Records both channels of a board into a folder. */
public final class CaptureRecorder implements AutoCloseable {
  /** The readers of a capture take this much at 200 Hz. */
  public static final int MAX_SECONDS = 12 * 3600;

  /** The rows begin this long after START, when both sensors are set up and have settled. */
  private static final Duration WARM_UP = Duration.ofMillis(250);

  private static final double ORIGIN_SECONDS = WARM_UP.toMillis() / 1000.0;

  private final BoardLink link;
  private final int rateHz;
  private final CaptureListener watcher;
  private final SensorResampler palm;
  private final SensorResampler wrist;
  private final List<SensorSample> arrived = new ArrayList<>();
  private final Acquisition acquisition;
  private final CaptureWriter writer;
  private long rows;

  /** Starts the board, and only then replaces any capture in the folder. */
  public CaptureRecorder(
      BoardLink link, SensorSettings settings, Path folder, Clock clock, CaptureListener watcher) {
    this.link = link;
    this.rateHz = settings.rateHz();
    this.watcher = watcher;
    this.palm = new SensorResampler(rateHz);
    this.wrist = new SensorResampler(rateHz);
    this.acquisition =
        new Acquisition(link, settings, sample -> arrived.add(sample.since(ORIGIN_SECONDS)));
    this.writer = new CaptureWriter(folder, clock.instant().plus(WARM_UP), rateHz);
  }

  /** The files of a capture that are already in the folder. */
  public static List<Path> filesIn(Path folder) {
    return Stream.of(CaptureFile.NAME, CaptureWriter.SAMPLES_NAME)
        .map(folder::resolve)
        .filter(Files::exists)
        .toList();
  }

  /** Returns after this many seconds, or when told to. If the board fails, what came is kept. */
  public void record(double seconds, BooleanSupplier interrupted) {
    // The host's clock ends a run whose board's clock stands still.
    double deadline = link.seconds() + 2 * seconds + 10;
    try {
      while (latestSeconds() < seconds + 2.0 / rateHz
          && link.seconds() < deadline
          && !interrupted.getAsBoolean()) {
        acquisition.poll();
        sortArrivals();
        // A silent sensor must not hold the other's rows back.
        double bothSettled = Math.min(palm.settledSeconds(), wrist.settledSeconds());
        writeRows(
            Math.min(
                seconds, Math.max(bothSettled, acquisition.settledSeconds() - ORIGIN_SECONDS)));
      }
      acquisition.stop();
    } finally {
      sortArrivals();
      writeRows(Math.min(seconds, latestSeconds() - 1.0 / rateHz));
    }
  }

  public Acquisition acquisition() {
    return acquisition;
  }

  /** How much the rows written so far cover. */
  public double seconds() {
    return rows / (double) rateHz;
  }

  @Override
  public void close() {
    writer.close();
  }

  private double latestSeconds() {
    return acquisition.seconds() - ORIGIN_SECONDS;
  }

  private void sortArrivals() {
    for (SensorSample sample : arrived) {
      (sample.channel() == Channel.PALM ? palm : wrist).add(sample);
      writer.add(sample);
      watcher.see(sample);
    }
    arrived.clear();
  }

  private void writeRows(double untilSeconds) {
    int count = (int) Math.max(0, Math.round(untilSeconds * rateHz) - rows);
    double[] palmCounts = palm.takeRows(rows, count);
    double[] wristCounts = wrist.takeRows(rows, count);
    for (int i = 0; i < count; i++, rows++) {
      CountRow row = new CountRow(seconds(), palmCounts[i], wristCounts[i]);
      writer.add(row);
      watcher.see(row);
    }
    writer.flush();
  }
}
