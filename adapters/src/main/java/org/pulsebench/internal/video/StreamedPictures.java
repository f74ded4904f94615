package org.pulsebench.internal.video;

import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_RGB24;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;

import java.util.List;
import java.util.OptionalDouble;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.jspecify.annotations.Nullable;

/** Presents another reader's pictures as a decoder would. */
final class StreamedPictures implements PictureSource {
  private final PictureStream pictures;
  private final AVFrame frame = av_frame_alloc();
  private int index;

  StreamedPictures(PictureStream pictures) {
    this.pictures = pictures;
  }

  @Override
  public @Nullable Decoded next() {
    Picture picture = pictures.next();
    if (picture == null) {
      return null;
    }
    av_frame_unref(frame);
    frame.format(AV_PIX_FMT_RGB24).width(picture.width()).height(picture.height());
    // An alignment of 1 leaves no padding between the rows.
    if (av_frame_get_buffer(frame, 1) < 0) {
      throw new OutOfMemoryError("no room for a frame");
    }
    frame.data(0).put(picture.rgb());
    return new Decoded(frame, index++, Double.NaN);
  }

  @Override
  public OptionalDouble headerRateHz() {
    return OptionalDouble.empty();
  }

  @Override
  public List<String> notes() {
    return List.of();
  }

  @Override
  public void close() {
    av_frame_free(frame);
    pictures.close();
  }
}
