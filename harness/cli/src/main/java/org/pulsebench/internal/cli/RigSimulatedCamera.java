package org.pulsebench.internal.cli;

import java.nio.channels.WritableByteChannel;
import java.util.function.DoubleUnaryOperator;
import org.pulsebench.internal.camera.DrawnPalmStream;
import org.pulsebench.internal.rig.sim.CameraSimulator;
import org.pulsebench.internal.rig.sim.Fault;
import org.pulsebench.internal.rig.sim.FrameSchedule;
import org.pulsebench.internal.synthetic.DrawnPalm;
import org.pulsebench.internal.video.Ffmpeg;
import picocli.CommandLine.Option;

/** The camera of {@code rig simulate}: joins the rig's timing to the adapters' pictures. */
final class RigSimulatedCamera {
  /** With more, a late frame could not be told from a dropped one. */
  private static final double MAX_JITTER_PERIODS = 0.25;

  @Option(
      names = "--camera",
      description =
          "Also serve a camera that shows a palm with the same pulse, and print its address.")
  boolean wanted;

  @Option(
      names = "--camera-size",
      paramLabel = "WxH",
      description = "Its picture's size. Default: ${DEFAULT-VALUE}.")
  String size = "160x120";

  @Option(names = "--camera-fps", paramLabel = "N", description = "Its frame rate. Default: 30.")
  double fps = 30;

  @Option(
      names = "--camera-drop",
      paramLabel = "PERCENT",
      description = "How many of its frames are dropped. Default: 2.")
  double dropPercent = 2;

  @Option(
      names = "--camera-jitter-ms",
      paramLabel = "N",
      description = "How unevenly its frames are taken and delivered. Default: 1.")
  double jitterMs = 1;

  @Option(
      names = "--camera-delay-ms",
      paramLabel = "N",
      description = "How late it stamps its frames. Default: 0.")
  double delayMs;

  @Option(
      names = "--camera-unplug",
      paramLabel = "SECONDS",
      description = "Unplug it this long after it is opened. Default: never.")
  double unplugSeconds = Fault.FOREVER;

  FrameSchedule.Flaws settings(double clockError) {
    RigCommand.requireWithin("--camera-fps", fps, 5, 200);
    RigCommand.requireWithin("--camera-drop", dropPercent, 0, 30);
    RigCommand.requireWithin("--camera-jitter-ms", jitterMs, 0, 1000 * MAX_JITTER_PERIODS / fps);
    RigCommand.requireWithin("--camera-delay-ms", delayMs, 0, 1000);
    RigCommand.requireWithin("--camera-unplug", unplugSeconds, 0, Fault.FOREVER);
    return new FrameSchedule.Flaws(
        fps, clockError, jitterMs / 1000, dropPercent / 100, delayMs / 1000, unplugSeconds);
  }

  CameraSimulator start(double clockError, DoubleUnaryOperator volumeAtHostSeconds) {
    FrameSchedule.Flaws settings = settings(clockError);
    RigCommand.PictureSize picture = RigCommand.pictureSize(size, 48, 1920);
    DrawnPalm palm = new DrawnPalm(picture.width(), picture.height());
    Ffmpeg.load();
    return new CameraSimulator(settings, volumeAtHostSeconds, host -> feed(host, palm));
  }

  private CameraSimulator.Feed feed(WritableByteChannel host, DrawnPalm palm) {
    DrawnPalmStream stream = new DrawnPalmStream(host, palm, fps);
    return new CameraSimulator.Feed() {
      @Override
      public void draw(double volume) {
        stream.draw(volume);
      }

      @Override
      public void send(double stampSeconds) {
        stream.send(stampSeconds);
      }

      @Override
      public void close() {
        stream.close();
      }
    };
  }
}
