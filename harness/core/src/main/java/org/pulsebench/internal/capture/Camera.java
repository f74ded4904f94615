package org.pulsebench.internal.capture;

import java.nio.file.Path;

/** A running camera, used by one thread at a time. Its failures are {@code SetupException}s. */
public interface Camera extends AutoCloseable {
  /**
   * What the camera delivers.
   *
   * @param pixelFormat FFmpeg's name, such as {@code yuyv422} or {@code mjpeg}
   * @param lossy the camera has compressed the frames before they reach us
   */
  record PictureMode(int width, int height, String pixelFormat, boolean lossy, boolean simulated) {}

  /** A video that is readable after every frame. */
  interface Video extends AutoCloseable {
    /** Stores the frame grabbed last at this time. False if that frame is damaged. */
    boolean append(double seconds);

    @Override
    void close();
  }

  String name();

  PictureMode mode();

  /**
   * Waits for the next frame, and returns as soon as it has arrived.
   *
   * @return its stamp in seconds on the camera's own clock, or NaN if it has none
   */
  double grab();

  /** Replaces the file. The rate only goes into the header. */
  Video openVideo(Path file, double fps);

  @Override
  void close();
}
