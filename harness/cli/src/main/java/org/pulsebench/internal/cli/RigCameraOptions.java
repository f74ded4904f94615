package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.camera.CameraRequest;
import org.pulsebench.internal.camera.FfmpegCamera;
import org.pulsebench.internal.capture.Camera;
import org.pulsebench.internal.capture.CameraLog;
import org.pulsebench.internal.rig.capture.CameraRecorder;
import org.pulsebench.internal.rig.capture.LivePage;
import org.pulsebench.internal.rig.host.BoardLink;
import org.pulsebench.internal.video.FootageLimits;
import picocli.CommandLine.Option;

/** The camera of {@code rig capture}. */
final class RigCameraOptions {
  static final int MAX_SECONDS = FootageLimits.MAX_HOURS * 3600;

  private static final double RATE_TOLERANCE = 0.05;

  @Option(
      names = "--camera",
      paramLabel = "DEVICE",
      description =
          "Also record lossless video, on the same clock: /dev/video0, a camera's name on macOS or"
              + " Windows, or the address of a simulated camera.")
  @Nullable String device;

  @Option(
      names = "--camera-size",
      paramLabel = "WxH",
      description = "The picture's size, such as 640x480. Default: the camera's.")
  @Nullable String size;

  @Option(
      names = "--camera-fps",
      paramLabel = "N",
      description = "Frames a second. Default: the camera's.")
  @Nullable Double fps;

  @Option(
      names = "--camera-format",
      paramLabel = "NAME",
      description =
          "The pixel format, such as yuyv422 or mjpeg. Default: a raw one, if it has any.")
  @Nullable String pixelFormat;

  @Option(
      names = "--camera-delay-ms",
      paramLabel = "N",
      description = "How late the camera stamps its frames, as you measured it. Default: 0.")
  @Nullable Double delayMs;

  boolean wanted() {
    return device != null;
  }

  void check() {
    if (device == null && Stream.of(size, fps, pixelFormat, delayMs).anyMatch(Objects::nonNull)) {
      throw new InputException("the --camera-* options need --camera DEVICE");
    }
    if (size != null) {
      RigCommand.pictureSize(size, 2, 8192);
    }
    if (fps != null) {
      RigCommand.requireWithin("--camera-fps", fps, 1, 1000);
    }
    if (delayMs != null) {
      RigCommand.requireWithin("--camera-delay-ms", delayMs, -1000, 1000);
    }
  }

  /** A running recorder, or null if no camera is wanted. */
  @Nullable CameraRecorder open(@Nullable LivePage page, PrintWriter err) {
    if (device == null) {
      return null;
    }
    FfmpegCamera camera = FfmpegCamera.open(new CameraRequest(device, size, fps, pixelFormat));
    if (page != null) {
      camera.watch(page::show);
    }
    Camera.PictureMode mode = camera.mode();
    String given = mode.width() + "x" + mode.height();
    err.println("Camera: " + given + ", " + mode.pixelFormat());
    if (size != null && !size.equals(given)) {
      err.println("warning: the camera does not offer " + size + ", and gives " + given);
    }
    if (mode.lossy()) {
      err.println("warning: compression weakens the pulse; try --camera-format yuyv422");
    }
    double delaySeconds = Objects.requireNonNullElse(delayMs, 0.0) / 1000;
    return new CameraRecorder(camera, delaySeconds, BoardLink::hostSeconds).start();
  }

  void summarise(CameraLog log, PrintWriter out, PrintWriter err) {
    out.printf(
        Locale.ROOT,
        "Video: %d frames at %.2f fps in %s. Dropped frames: %d (%.1f %%).%n",
        log.frames(),
        log.fps(),
        CameraLog.VIDEO_NAME,
        log.droppedFrames(),
        log.droppedPercent());
    out.printf(
        Locale.ROOT,
        "Clocks against this computer's: board %+.3f %%, camera %+.3f %%.%n",
        log.boardClockErrorPercent(),
        log.cameraClockErrorPercent());
    out.printf(
        Locale.ROOT,
        "Alignment uncertainty: %.1f ms, %s.%n",
        log.uncertaintyMs(),
        delayMs == null
            ? "plus the camera's own delay, which --camera-delay-ms takes"
            : "after a camera delay of " + delayMs + " ms");
    if (fps != null && Math.abs(log.fps() / fps - 1) > RATE_TOLERANCE) {
      err.println(
          "warning: the camera did not keep the rate asked for; try more light, a shorter exposure"
              + " or a smaller --camera-size");
    }
    log.warnings().forEach(warning -> err.println("warning: " + warning));
  }
}
