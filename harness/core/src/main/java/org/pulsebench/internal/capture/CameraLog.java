package org.pulsebench.internal.capture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.store.Json;

/**
 * The {@code camera.json} of a capture: how its video was taken and aligned. The video and {@code
 * ppg.csv} already share their clock, so this only tells how far to trust it.
 *
 * @param fps the rate that the frames kept where none was dropped
 * @param boardClockErrorPercent how much faster than the host's that clock ran
 * @param uncertaintyMs of the alignment, apart from any error in the camera's delay
 * @param finished false while recording, and after a kill or a full disk
 */
public record CameraLog(
    int format,
    String device,
    Camera.PictureMode mode,
    double fps,
    long frames,
    long droppedFrames,
    double boardClockErrorPercent,
    double cameraClockErrorPercent,
    double cameraDelayMs,
    double uncertaintyMs,
    boolean finished) {
  public static final String NAME = "camera.json";
  public static final String VIDEO_NAME = "video.nut";
  public static final int FORMAT = 1;

  private static final int MAX_BYTES = 100_000;
  private static final double NOTED_DROP_PERCENT = 5;
  private static final double NOTED_UNCERTAINTY_MS = 25;

  private record LogFormat(int format) {}

  /** Empty for a capture without a camera. */
  public static Optional<CameraLog> in(Path folder) {
    Path file = folder.resolve(NAME);
    if (!Files.isRegularFile(file) || !Files.isRegularFile(folder.resolve(VIDEO_NAME))) {
      return Optional.empty();
    }
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw damaged(file);
      }
      return Optional.of(parse(file, Files.readAllBytes(file)));
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
  }

  public void writeIn(Path folder) {
    AtomicFile.write(folder.resolve(NAME), Json.pretty(this));
  }

  public double droppedPercent() {
    return 100.0 * droppedFrames / Math.max(1, frames + droppedFrames);
  }

  /** What whoever scores this capture should know. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!finished) {
      warnings.add(
          "the capture was cut off, so its clocks were fitted only as it ran, and the first seconds"
              + " are aligned less well");
    }
    if (mode.lossy()) {
      warnings.add("the camera compressed its frames (" + mode.pixelFormat() + ")");
    }
    if (droppedPercent() > NOTED_DROP_PERCENT) {
      warnings.add(
          String.format(Locale.ROOT, "%.1f %% of the frames were dropped", droppedPercent()));
    }
    if (uncertaintyMs > NOTED_UNCERTAINTY_MS) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "video and sensors are aligned only to within %.0f ms, as on a busy computer",
              uncertaintyMs));
    }
    return warnings;
  }

  private static CameraLog parse(Path file, byte[] json) {
    try {
      LogFormat header = Json.read(json, LogFormat.class);
      if (header != null && header.format() > FORMAT) {
        throw new InputException(
            file,
            "has format %s, and this release reads up to %s; use a newer one"
                .formatted(header.format(), FORMAT));
      }
      CameraLog log = Json.read(json, CameraLog.class);
      if (log == null || log.format < 1 || log.mode == null) {
        throw damaged(file);
      }
      return log;
    } catch (IOException e) {
      throw damaged(file);
    }
  }

  private static InputException damaged(Path file) {
    return new InputException(
        file, "is damaged, or not from `rig capture`; the capture can be read without this file");
  }
}
