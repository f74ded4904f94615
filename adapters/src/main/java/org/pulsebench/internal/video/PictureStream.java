package org.pulsebench.internal.video;

import org.jspecify.annotations.Nullable;

/** The frames of a file that FFmpeg cannot read, in order. */
public interface PictureStream extends AutoCloseable {
  /** The next picture, or null after the last. */
  @Nullable Picture next();

  @Override
  void close();
}
