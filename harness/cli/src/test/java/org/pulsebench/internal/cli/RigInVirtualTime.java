package org.pulsebench.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.pulsebench.internal.camera.CameraRequest;
import org.pulsebench.internal.camera.DrawnPalmStream;
import org.pulsebench.internal.camera.FfmpegCamera;
import org.pulsebench.internal.rig.capture.CameraRecorder;
import org.pulsebench.internal.rig.capture.CaptureListener;
import org.pulsebench.internal.rig.capture.CaptureRecorder;
import org.pulsebench.internal.rig.host.BoardLink;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.internal.rig.host.SensorSettings;
import org.pulsebench.internal.rig.sim.BoardSetup;
import org.pulsebench.internal.rig.sim.Fault;
import org.pulsebench.internal.rig.sim.FrameSchedule;
import org.pulsebench.internal.rig.sim.LockstepBoard;
import org.pulsebench.internal.rig.sim.SensorWave;
import org.pulsebench.internal.rig.sim.Toolchain;
import org.pulsebench.internal.synthetic.DrawnPalm;

/**
 * The real firmware, camera code and recorder on a host whose clock is simulated, so that this
 * machine's load changes nothing. The board runs 0.5 % fast, and the host is often late.
 */
final class RigInVirtualTime implements BoardLink {
  private static final double BOARD_ERROR = 0.005;
  private static final double POWER_ON_SECONDS = 1000;
  private static final SensorWave PULSE = SensorWave.synthetic(66);

  private final LockstepBoard board;
  private final FrameSchedule schedule;
  private final CameraRecorder video;
  private final SplittableRandom random = new SplittableRandom(3);
  private FrameSchedule.Exposure nextFrame;
  private double now;

  private RigInVirtualTime(
      String address, FrameSchedule.Flaws camera, double delaySeconds, String... faults) {
    BoardSetup setup =
        new BoardSetup(
            Map.of(SensorChannel.PALM, PULSE, SensorChannel.WRIST, PULSE),
            BoardSetup.WORST_CLOCK_ERRORS,
            BOARD_ERROR,
            Stream.of(faults).map(Fault::parse).toList());
    board = new LockstepBoard(new Toolchain().board(), RigCommand.firmware(null), setup, 0.016);
    video =
        new CameraRecorder(
            FfmpegCamera.open(new CameraRequest(address, null, null, null)),
            delaySeconds,
            this::seconds);
    schedule = new FrameSchedule(camera);
    // Opening the camera has used up one frame.
    schedule.next();
    nextFrame = schedule.next();
  }

  static void capture(
      Path folder, double seconds, FrameSchedule.Flaws camera, double delay, String... faults)
      throws IOException {
    capture(folder, seconds, camera, delay, elapsed -> {}, faults);
  }

  /** The observer gets the seconds since the first frame, before each poll of the board. */
  static void capture(
      Path folder,
      double seconds,
      FrameSchedule.Flaws camera,
      double delay,
      DoubleConsumer observer,
      String... faults)
      throws IOException {
    try (ServerSocketChannel server =
        ServerSocketChannel.open()
            .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
      new Thread(() -> sendAhead(server, camera)).start();
      String address = "tcp://127.0.0.1:" + server.socket().getLocalPort();
      CaptureRecorder.CapturePlan plan =
          new CaptureRecorder.CapturePlan(SensorSettings.DEFAULT, folder, seconds);
      try (RigInVirtualTime rig = new RigInVirtualTime(address, camera, delay, faults);
          CaptureRecorder recorder =
              new CaptureRecorder(
                  rig, rig.video, plan, Clock.systemUTC(), CaptureListener.NOBODY)) {
        double start = rig.seconds();
        recorder.record(
            () -> {
              observer.accept(rig.seconds() - start);
              return false;
            });
      }
    }
  }

  @Override
  public byte[] read() {
    byte[] bytes = board.read();
    // A stall in the handshake would let the board answer before it was asked.
    double stall =
        board.seconds() > 1.5 && random.nextDouble() < 0.01 ? 0.2 * random.nextDouble() : 0;
    double arrival = board.seconds() / (1 + BOARD_ERROR) + 0.002 * random.nextExponential() + stall;
    for (; nextFrame.dueSeconds() < arrival; nextFrame = schedule.next()) {
      now = Math.max(now, nextFrame.dueSeconds());
      video.step();
    }
    now = Math.max(now, arrival);
    return bytes;
  }

  @Override
  public void write(byte[] bytes) {
    board.write(bytes);
  }

  @Override
  public double seconds() {
    return POWER_ON_SECONDS + now;
  }

  @Override
  public void close() {
    board.close();
    video.close();
  }

  /** Frames wait in the socket until the simulated time at which they are due. */
  private static void sendAhead(ServerSocketChannel server, FrameSchedule.Flaws camera) {
    FrameSchedule schedule = new FrameSchedule(camera);
    try (SocketChannel host = server.accept();
        DrawnPalmStream stream = new DrawnPalmStream(host, new DrawnPalm(64, 64), camera.fps())) {
      for (var frame = schedule.next();
          frame.dueSeconds() < camera.unplugSeconds();
          frame = schedule.next()) {
        stream.draw(PULSE.volumeAt(frame.takenSeconds()));
        stream.send(frame.stampSeconds());
      }
    } catch (IOException | UncheckedIOException e) {
      // The capture has ended.
    }
  }
}
