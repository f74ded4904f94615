package org.pulsebench.internal.camera;

import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_copy;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_copy_props;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.pulsebench.api.InputException;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.capture.CameraGlimpse;
import org.pulsebench.internal.regions.PalmWatcher;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.FrameViews;

/** Follows the palm for the live page, on its own thread, so that recording never waits for it. */
final class PalmMonitor implements AutoCloseable {
  private static final double LEAST_STEP_SECONDS = 0.025;
  private static final int WAITING_FRAMES = 8;
  private static final int SHOWN_PIXELS = 240;

  private final Consumer<CameraGlimpse> viewer;
  private final FrameViews views = new FrameViews(Path.of("camera"));
  private final PalmWatcher watcher = new PalmWatcher();
  private final Semaphore room = new Semaphore(WAITING_FRAMES);
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "palm monitor");
            thread.setDaemon(true);
            return thread;
          });
  private double offeredSeconds = Double.NEGATIVE_INFINITY;
  private String problem = "";

  PalmMonitor(Consumer<CameraGlimpse> viewer) {
    this.viewer = viewer;
  }

  void offer(AVFrame frame, double seconds) {
    if (seconds - offeredSeconds < LEAST_STEP_SECONDS || !room.tryAcquire()) {
      return;
    }
    offeredSeconds = seconds;
    // A reference would keep one of the driver's few buffers from it.
    AVFrame copy =
        av_frame_alloc().width(frame.width()).height(frame.height()).format(frame.format());
    boolean copied = av_frame_get_buffer(copy, 0) >= 0 && av_frame_copy(copy, frame) >= 0;
    av_frame_copy_props(copy, frame);
    worker.execute(
        () -> {
          try {
            if (copied) {
              viewer.accept(look(views.of(copy, seconds)));
            }
          } finally {
            av_frame_free(copy);
            room.release();
          }
        });
  }

  @Override
  public void close() {
    worker.execute(
        () -> {
          watcher.close();
          views.close();
        });
    worker.shutdown();
  }

  private CameraGlimpse look(Frame frame) {
    Optional<PalmWatcher.SeenPalm> palm = findPalm(frame);
    int step = (Math.max(frame.width(), frame.height()) + SHOWN_PIXELS - 1) / SHOWN_PIXELS;
    int width = Math.max(1, frame.width() / step);
    int height = Math.max(1, frame.height() / step);
    byte[] rgb = new byte[Frame.CHANNELS * width * height];
    float[][] row = new float[Frame.CHANNELS][width];
    for (int y = 0, at = 0; y < height; y++) {
      frame.interpolate(new Frame.Line(step / 2.0, (y + 0.5) * step, step, 0), row);
      for (int x = 0; x < width; x++) {
        for (float[] channel : row) {
          rgb[at++] = (byte) Math.max(0, Math.min(255, Math.round(channel[x])));
        }
      }
    }
    return new CameraGlimpse(
        frame.timeSeconds(),
        width,
        height,
        rgb,
        palm.map(seen -> outline(seen, step)).orElse(List.of()),
        palm.map(PalmWatcher.SeenPalm::green).orElse(Double.NaN),
        problem);
  }

  private Optional<PalmWatcher.SeenPalm> findPalm(Frame frame) {
    try {
      return problem.isEmpty() ? watcher.next(frame) : Optional.empty();
    } catch (SetupException | InputException e) {
      problem = String.valueOf(e.getMessage());
      return Optional.empty();
    }
  }

  private static List<double[]> outline(PalmWatcher.SeenPalm palm, int step) {
    return IntStream.range(0, palm.xs().length)
        .mapToObj(i -> new double[] {palm.xs()[i] / step, palm.ys()[i] / step})
        .toList();
  }
}
