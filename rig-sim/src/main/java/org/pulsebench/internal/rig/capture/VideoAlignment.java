package org.pulsebench.internal.rig.capture;

import java.nio.file.Path;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.capture.CameraLog;
import org.pulsebench.internal.rig.host.Acquisition;

/** The clock that video and rows share: the host's, counted from the first recorded frame. */
final class VideoAlignment implements RowClock {
  private final Acquisition acquisition;
  private final CameraRecorder video;
  private final ClockFit board;
  private int resets;

  VideoAlignment(Acquisition acquisition, CameraRecorder video, double openedHostSeconds) {
    this.acquisition = acquisition;
    this.video = video;
    board = new ClockFit(openedHostSeconds);
  }

  CameraRecorder video() {
    return video;
  }

  /** Call after each poll of the board. */
  void observeBoard() {
    if (acquisition.resets() != resets) {
      resets = acquisition.resets();
      board.breakRun();
    }
    board.observe(acquisition.seconds(), acquisition.sentSeconds());
    if (board.outrunsHost()) {
      throw new SetupException(
          "the board's clock runs far ahead of this computer's, so no camera can keep step with it;"
              + " start a simulated board without --fast");
    }
  }

  @Override
  public ClockLine lineNear(double boardSeconds) {
    return board.lineNear(boardSeconds).since(video.originSeconds());
  }

  CameraLog writeLog(Path folder, boolean finished) {
    CameraLog log = log(finished);
    log.writeIn(folder);
    return log;
  }

  CameraLog log(boolean finished) {
    FrameClock frames = video.frameClock();
    // No fit shows the delay that even the promptest message has. A round trip is longer than it.
    double uncertainty =
        acquisition.roundTripSeconds() + board.scatterSeconds() + frames.uncertaintySeconds();
    return new CameraLog(
        CameraLog.FORMAT,
        video.camera().name(),
        video.camera().mode(),
        rounded(frames.fps()),
        video.frames(),
        video.droppedFrames(),
        rounded(100 * board.clockError()),
        rounded(100 * frames.clockError()),
        rounded(1000 * video.delaySeconds()),
        rounded(1000 * uncertainty),
        finished);
  }

  private static double rounded(double value) {
    return Math.round(1000 * value) / 1000.0;
  }
}
