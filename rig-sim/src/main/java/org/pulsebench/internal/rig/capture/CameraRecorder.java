package org.pulsebench.internal.rig.capture;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.capture.Camera;

/** Takes frames from a camera that it owns, and stores them from the moment it is told to. */
public final class CameraRecorder implements AutoCloseable {
  /** Frames are dismissed for this long, while the exposure and the clock's fit settle. */
  private static final double WARM_UP_SECONDS = 2;

  private static final int SILENCE_SECONDS = 10;
  private static final long STOP_WAIT_MS = 2000;

  private record VideoOrder(Path file, double notBeforeSeconds, double seconds) {}

  private final Camera camera;
  private final double delaySeconds;
  private final DoubleSupplier hostClock;
  private final FrameClock frameClock;
  private final Thread thread = new Thread(this::run, "camera");
  private Camera.@Nullable Video video;
  private double warmSeconds = Double.NaN;
  private volatile @Nullable VideoOrder order;
  private volatile @Nullable RuntimeException failure;
  private volatile double originSeconds = Double.NaN;
  private volatile double heardSeconds;
  private volatile boolean stopped;
  private final AtomicLong frames = new AtomicLong();
  private final AtomicLong damaged = new AtomicLong();

  /**
   * Takes no frame before {@link #start} or {@link #step}.
   *
   * @param delaySeconds how long after the light it shows a frame is stamped
   * @param hostClock the clock of the board's link
   */
  public CameraRecorder(Camera camera, double delaySeconds, DoubleSupplier hostClock) {
    this.camera = camera;
    this.delaySeconds = delaySeconds;
    this.hostClock = hostClock;
    heardSeconds = hostClock.getAsDouble();
    frameClock = new FrameClock(heardSeconds);
  }

  /** Takes frames on a thread of its own from now on. */
  public CameraRecorder start() {
    thread.setDaemon(true);
    thread.start();
    return this;
  }

  /** Takes one frame. A failure ends the recording, and is thrown by {@link #check}. */
  public void step() {
    try {
      double stamp = camera.grab();
      double arrival = hostClock.getAsDouble();
      heardSeconds = arrival;
      take(stamp, arrival);
    } catch (RuntimeException e) {
      fail(e);
    }
  }

  @Override
  public void close() {
    try {
      finish();
    } finally {
      // A device that hangs in a read cannot be closed from here. It goes with the process.
      if (!thread.isAlive()) {
        camera.close();
      }
    }
  }

  /** Records this many seconds, from the first frame that was taken at this host time or later. */
  void record(Path file, double notBeforeSeconds, double seconds) {
    order = new VideoOrder(file, notBeforeSeconds, seconds);
  }

  /** When the first recorded frame was taken, by the host's clock. NaN until then. */
  double originSeconds() {
    return originSeconds;
  }

  boolean running() {
    if (!stopped && hostClock.getAsDouble() - heardSeconds > SILENCE_SECONDS) {
      fail(new SetupException(camera.name() + " gave no frame for " + SILENCE_SECONDS + " s"));
    }
    return !stopped;
  }

  boolean failed() {
    return !running() && failure != null;
  }

  void check() {
    RuntimeException cause = failure;
    if (cause != null) {
      throw cause;
    }
  }

  /** Stops, and closes the video. */
  void finish() {
    stopped = true;
    try {
      thread.join(STOP_WAIT_MS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    closeVideo();
  }

  Camera camera() {
    return camera;
  }

  FrameClock frameClock() {
    return frameClock;
  }

  double delaySeconds() {
    return delaySeconds;
  }

  long frames() {
    return frames.get();
  }

  long droppedFrames() {
    return frameClock.missedFrames() + damaged.get();
  }

  private void run() {
    while (!stopped) {
      step();
    }
  }

  private void fail(RuntimeException cause) {
    if (!stopped) {
      failure = cause;
      stopped = true;
    }
  }

  private synchronized void take(double stamp, double arrival) {
    if (stopped) {
      return;
    }
    double taken = frameClock.hostSeconds(stamp, arrival) - delaySeconds;
    if (frameClock.outrunsHost()) {
      throw new SetupException(
          camera.name() + " sends frames faster than time passes, so it is no live camera");
    }
    if (Double.isNaN(warmSeconds)) {
      warmSeconds = arrival + WARM_UP_SECONDS;
    }
    VideoOrder wanted = order;
    if (wanted == null) {
      return;
    }
    if (frames.get() == 0) {
      if (taken >= wanted.notBeforeSeconds && taken + delaySeconds >= warmSeconds) {
        takeFirst(wanted.file, taken);
      }
    } else if (taken - originSeconds >= wanted.seconds) {
      stopped = true;
    } else if (video != null && video.append(taken - originSeconds)) {
      frames.incrementAndGet();
    } else {
      damaged.incrementAndGet();
    }
  }

  private void takeFirst(Path file, double taken) {
    if (video == null) {
      video = camera.openVideo(file, frameClock.fps());
    }
    if (video.append(0)) {
      frames.set(1);
      frameClock.startCounting();
      originSeconds = taken;
    } else if (taken > warmSeconds + SILENCE_SECONDS) {
      throw new SetupException(
          camera.name() + " gives only damaged frames; try a smaller --camera-size");
    }
  }

  private synchronized void closeVideo() {
    Camera.Video open = video;
    video = null;
    if (open != null) {
      open.close();
    }
  }
}
