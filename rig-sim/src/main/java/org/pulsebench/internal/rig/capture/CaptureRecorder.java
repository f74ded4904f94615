package org.pulsebench.internal.rig.capture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.capture.CameraLog;
import org.pulsebench.internal.capture.CaptureFile;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.rig.host.Acquisition;
import org.pulsebench.internal.rig.host.BoardLink;
import org.pulsebench.internal.rig.host.SensorSample;
import org.pulsebench.internal.rig.host.SensorSettings;

/** Records both channels of a board, and perhaps a camera, into a folder. */
public final class CaptureRecorder implements AutoCloseable {
  /** The readers of a capture take this much at 200 Hz. */
  public static final int MAX_SECONDS = 12 * 3600;

  /** The rows begin no sooner than this after START, when both sensors have settled. */
  private static final double WARM_UP_SECONDS = 0.25;

  private static final int TIMED_ROUND_TRIPS = 20;

  private final BoardLink link;
  private final CapturePlan plan;
  private final int rateHz;
  private final CaptureListener listener;
  private final List<SensorSample> arrived = new ArrayList<>();
  private final Acquisition acquisition;
  private final @Nullable VideoAlignment alignment;
  private final RowClock rowClock;
  private final RowGrid grid;
  private final CaptureWriter writer;
  private @Nullable CameraLog log;
  private double nextLogSeconds;

  /** What to record, where, and for how long at most. */
  public record CapturePlan(SensorSettings settings, Path folder, double seconds) {}

  /** Starts the board, waits for the camera, and only then replaces any capture in the folder. */
  public CaptureRecorder(
      BoardLink link,
      @Nullable CameraRecorder video,
      CapturePlan plan,
      Clock clock,
      CaptureListener listener) {
    this.link = link;
    this.plan = plan;
    this.rateHz = plan.settings.rateHz();
    this.listener = listener;
    double opened = link.seconds();
    acquisition =
        new Acquisition(link, plan.settings, arrived::add, video == null ? 0 : TIMED_ROUND_TRIPS);
    double startsInSeconds = WARM_UP_SECONDS;
    if (video == null) {
      alignment = null;
      rowClock = boardSeconds -> new ClockLine(0, -WARM_UP_SECONDS, 0);
      removeVideo(plan.folder);
    } else {
      alignment = new VideoAlignment(acquisition, video, opened);
      rowClock = alignment;
      awaitFirstFrame(acquisition, alignment, plan, link.seconds() + WARM_UP_SECONDS);
      startsInSeconds = video.originSeconds() - link.seconds();
    }
    grid = new RowGrid(rateHz, rowClock);
    writer =
        new CaptureWriter(
            plan.folder,
            clock.instant().plusNanos(Math.round(1e9 * startsInSeconds)),
            rateHz,
            -rowClock.lineNear(acquisition.seconds()).lagAt(acquisition.seconds()));
  }

  /**
   * The files in the folder that a new capture would replace or outdate. A video that the user has
   * put there is not among them, unless the camera needs its name.
   */
  public static List<Path> filesIn(Path folder, boolean withCamera) {
    Stream<String> names = Stream.of(CaptureFile.NAME, CaptureWriter.SAMPLES_NAME);
    return Stream.concat(
            names.map(folder::resolve),
            withCamera || hasOurVideo(folder) ? videoFiles(folder) : Stream.empty())
        .filter(Files::exists)
        .toList();
  }

  /** Returns at the plan's end, or when told to. If a device fails, what came is kept. */
  public void record(BooleanSupplier interrupted) {
    try {
      recordUntilEnd(interrupted);
    } catch (RuntimeException failure) {
      try {
        finish();
      } catch (RuntimeException later) {
        failure.addSuppressed(later);
      }
      throw failure;
    }
    finish();
  }

  public Acquisition acquisition() {
    return acquisition;
  }

  /** How much the rows written so far cover. */
  public double seconds() {
    return grid.seconds();
  }

  /** Empty without a camera. */
  public Optional<CameraLog> cameraLog() {
    return Optional.ofNullable(log);
  }

  @Override
  public void close() {
    writer.close();
  }

  private static void awaitFirstFrame(
      Acquisition acquisition,
      VideoAlignment alignment,
      CapturePlan plan,
      double notBeforeSeconds) {
    CameraRecorder video = alignment.video();
    video.record(plan.folder.resolve(CameraLog.VIDEO_NAME), notBeforeSeconds, plan.seconds);
    do {
      acquisition.poll();
      alignment.observeBoard();
      if (video.failed()) {
        acquisition.stop();
        video.check();
      }
    } while (Double.isNaN(video.originSeconds()));
  }

  private void recordUntilEnd(BooleanSupplier interrupted) {
    // The host's clock ends a run whose board's clock stands still.
    double deadline = link.seconds() + 2 * plan.seconds + 10;
    while (unfinished() && link.seconds() < deadline && !interrupted.getAsBoolean()) {
      acquisition.poll();
      if (alignment != null) {
        alignment.observeBoard();
      }
      sortArrivals();
      // A silent sensor must not hold the other's rows back.
      writeRows(Math.max(grid.settledSeconds(), rowClock.seconds(acquisition.settledSeconds())));
      if (alignment != null && seconds() >= nextLogSeconds) {
        log = alignment.writeLog(plan.folder, false);
        nextLogSeconds = 1.01 * seconds() + 1;
      }
    }
    acquisition.stop();
    if (alignment != null) {
      alignment.video().check();
    }
  }

  private boolean unfinished() {
    boolean boardOwesRows = latestSeconds() < plan.seconds + 2.0 / rateHz;
    return alignment == null
        ? boardOwesRows
        : !alignment.video().failed() && (boardOwesRows || alignment.video().running());
  }

  private void finish() {
    try {
      sortArrivals();
      writeRows(latestSeconds() - 1.0 / rateHz);
    } finally {
      if (alignment != null) {
        log = alignment.log(false);
        alignment.video().finish();
      }
    }
    if (alignment != null) {
      writer.rewriteRows(rowClock, seconds());
      log = alignment.writeLog(plan.folder, true);
    }
  }

  private double latestSeconds() {
    return rowClock.seconds(acquisition.seconds());
  }

  private void sortArrivals() {
    for (SensorSample sample : arrived) {
      grid.add(sample);
      writer.add(sample);
      listener.see(sample);
    }
    arrived.clear();
  }

  private void writeRows(double untilSeconds) {
    grid.giveRows(
        Math.min(plan.seconds, untilSeconds),
        row -> {
          writer.add(row);
          listener.see(row);
        });
    writer.flush();
  }

  /** An earlier capture's video would be scored against the new pulse. */
  private static void removeVideo(Path folder) {
    if (hasOurVideo(folder)) {
      for (Path file : videoFiles(folder).toList()) {
        try {
          Files.deleteIfExists(file);
        } catch (IOException e) {
          throw IoFailure.of("remove", file, e);
        }
      }
    }
  }

  private static boolean hasOurVideo(Path folder) {
    return videoFiles(folder).allMatch(Files::exists);
  }

  private static Stream<Path> videoFiles(Path folder) {
    return Stream.of(CameraLog.VIDEO_NAME, CameraLog.NAME).map(folder::resolve);
  }
}
