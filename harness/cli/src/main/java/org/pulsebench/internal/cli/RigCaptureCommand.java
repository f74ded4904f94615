package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.capture.CaptureFile;
import org.pulsebench.internal.rig.capture.CameraRecorder;
import org.pulsebench.internal.rig.capture.CaptureListener;
import org.pulsebench.internal.rig.capture.CaptureRecorder;
import org.pulsebench.internal.rig.capture.LivePage;
import org.pulsebench.internal.rig.host.Acquisition;
import org.pulsebench.internal.rig.host.BoardLink;
import org.pulsebench.internal.rig.host.ChannelTally;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.internal.rig.host.SensorSettings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
    name = "capture",
    description =
        "Record both sensors, and a camera with them, as the palm-wrist adapter reads them.",
    sortOptions = false,
    footer =
        "%nExample:%n  pulsebench rig capture --port /dev/ttyUSB0 --seconds 20 --out data/s01/01 --live"
            + "%n  pulsebench rig capture --port /dev/ttyUSB0 --camera /dev/video0 --out data/s01/02")
final class RigCaptureCommand implements Callable<Integer> {
  private static final int EXIT_WAIT_SECONDS = 8;

  /** Hours of rows may have to be put on the fitted clock. */
  private static final int CAMERA_EXIT_WAIT_SECONDS = 120;

  @CommandLine.Spec CommandSpec spec;

  @Option(
      names = "--port",
      required = true,
      paramLabel = "PORT",
      description = "A serial port, or tcp://HOST:PORT.")
  String port;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write in. Default: the current one.")
  Path out = Path.of(".");

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description =
          "How long to record. Default: until Ctrl-C, at most 12 hours, or 4 with a camera.")
  @Nullable Double seconds;

  @Option(
      names = "--live",
      paramLabel = "HTTP_PORT",
      arity = "0..1",
      fallbackValue = "0",
      description =
          "Show the waveforms and the picture on a page served on loopback. Default port: any free one.")
  @Nullable Integer livePort;

  @Option(
      names = "--rate-hz",
      paramLabel = "N",
      description = "50, 100 or 200. Default: ${DEFAULT-VALUE}.")
  int rateHz = SensorSettings.DEFAULT.rateHz();

  @Option(
      names = "--led-ma",
      paramLabel = "CHANNEL=MA",
      description = "A red LED's current, 0.2 to 51 mA. Default: palm=7.2 and wrist=7.2.")
  Map<SensorChannel, Double> ledMilliamps = new EnumMap<>(SensorChannel.class);

  @Option(names = "--force", description = "Replace a capture that is in the folder.")
  boolean force;

  @CommandLine.Mixin RigCameraOptions camera;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean interrupted;

  @Override
  public Integer call() {
    camera.check();
    CaptureRecorder.CapturePlan plan = new CaptureRecorder.CapturePlan(settings(), out, seconds());
    requireRoom();
    try (LivePage page = livePort == null ? null : serve(livePort);
        BoardLink link = BoardLink.open(port);
        CameraRecorder video = camera.open(page, spec.commandLine().getErr());
        CaptureRecorder recorder =
            new CaptureRecorder(
                link,
                video,
                plan,
                Clock.systemUTC(),
                page == null ? CaptureListener.NOBODY : page.listener())) {
      link.beforeExit(new Thread(this::finishBeforeExit));
      spec.commandLine()
          .getErr()
          .println("Recording from '" + recorder.acquisition().firmware() + "'. Ctrl-C stops.");
      try {
        recorder.record(() -> interrupted);
      } finally {
        summarise(recorder);
      }
      if (Stream.of(SensorChannel.values())
          .allMatch(channel -> recorder.acquisition().tally(channel).received() == 0)) {
        throw new SetupException(
            "neither sensor gave a sample: check the wiring, or run `pulsebench rig test --port "
                + port
                + "`");
      }
      return ExitCode.OK;
    } finally {
      finished.countDown();
    }
  }

  private double seconds() {
    int most = camera.wanted() ? RigCameraOptions.MAX_SECONDS : CaptureRecorder.MAX_SECONDS;
    double chosen = seconds == null ? most : seconds;
    RigCommand.requireWithin("--seconds", chosen, 1, most);
    return chosen;
  }

  private SensorSettings settings() {
    if (!SensorSettings.RATES_HZ.contains(rateHz)) {
      throw new InputException(
          "--rate-hz must be one of " + SensorSettings.RATES_HZ + ", not " + rateHz);
    }
    return new SensorSettings(rateHz, ledSteps(SensorChannel.PALM), ledSteps(SensorChannel.WRIST));
  }

  private int ledSteps(SensorChannel channel) {
    Double milliamps = ledMilliamps.get(channel);
    if (milliamps == null) {
      return SensorSettings.DEFAULT.ledSteps(channel);
    }
    RigCommand.requireWithin("--led-ma", milliamps, SensorSettings.LED_STEP_MA, 51);
    return (int) Math.round(milliamps / SensorSettings.LED_STEP_MA);
  }

  private void requireRoom() {
    if (Files.isRegularFile(out) || out.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      throw new InputException(
          out, "--out is the folder that " + CaptureFile.NAME + " goes in, not a file");
    }
    List<Path> earlier = CaptureRecorder.filesIn(out, camera.wanted());
    if (!force && !earlier.isEmpty()) {
      throw new InputException(
          earlier.get(0), "exists; choose another --out, or pass --force to replace it");
    }
  }

  private LivePage serve(int httpPort) {
    RigCommand.requireWithin("--live", httpPort, 0, 0xFFFF);
    LivePage page = new LivePage(httpPort, rateHz);
    spec.commandLine().getErr().println("Live page: " + page.address());
    return page;
  }

  /** Lets Ctrl-C turn the LEDs off and write the last rows. */
  private void finishBeforeExit() {
    interrupted = true;
    try {
      if (!finished.await(
          camera.wanted() ? CAMERA_EXIT_WAIT_SECONDS : EXIT_WAIT_SECONDS, TimeUnit.SECONDS)) {
        spec.commandLine().getErr().println("warning: the board did not confirm that it stopped");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void summarise(CaptureRecorder recorder) {
    PrintWriter printer = spec.commandLine().getOut();
    Acquisition acquisition = recorder.acquisition();
    printer.printf(
        Locale.ROOT,
        "Wrote %.2f s to %s%n",
        recorder.seconds(),
        out.resolve(CaptureFile.NAME).normalize());
    printer.println("channel   samples  lost on line  overflowed  sensor faults");
    for (SensorChannel channel : SensorChannel.values()) {
      ChannelTally tally = acquisition.tally(channel);
      printer.printf(
          Locale.ROOT,
          "%-7s %9d %13d %11d %14d%s%n",
          channel,
          tally.received(),
          tally.lostOnLine(),
          tally.overflowed(),
          tally.faults(),
          tally.present() ? "" : "  the sensor is missing");
    }
    printer.printf(
        Locale.ROOT,
        "Damaged frames: %d. Resets of the board: %d.%n",
        acquisition.damagedFrames(),
        acquisition.resets());
    recorder
        .cameraLog()
        .ifPresent(log -> camera.summarise(log, printer, spec.commandLine().getErr()));
  }
}
