package org.pulsebench.internal.video;

import java.util.List;
import java.util.OptionalDouble;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.jspecify.annotations.Nullable;

/** Decoded pictures in display order. */
interface PictureSource extends AutoCloseable {
  /**
   * A picture that stays valid until the next one is read.
   *
   * @param index its place in the footage; pictures that could not be decoded keep theirs
   * @param containerSeconds its time after the first picture, or NaN where files hold no times
   */
  record Decoded(AVFrame pixels, int index, double containerSeconds) {}

  /** The next picture, or null after the last. */
  @Nullable Decoded next();

  OptionalDouble headerRateHz();

  /** What was wrong but could be worked around; complete after the last picture. */
  List<String> notes();

  @Override
  void close();
}
