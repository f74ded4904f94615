package org.pulsebench.internal.video;

import static org.bytedeco.ffmpeg.global.avutil.AV_FRAME_DATA_DISPLAYMATRIX;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_side_data;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;
import static org.bytedeco.ffmpeg.global.swscale.SWS_ACCURATE_RND;
import static org.bytedeco.ffmpeg.global.swscale.SWS_BILINEAR;
import static org.bytedeco.ffmpeg.global.swscale.SWS_BITEXACT;
import static org.bytedeco.ffmpeg.global.swscale.sws_freeContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_getCachedContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_scale_frame;

import java.nio.file.Path;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVFrameSideData;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;

/**
 * Presents decoded pictures as upright frames. Formats with 8-bit samples are read in place; the
 * rest (10-bit, paletted, Bayer) are converted first. Size and format may change between frames.
 */
public final class FrameViews implements AutoCloseable {
  private static final int EXACT = SWS_BILINEAR | SWS_ACCURATE_RND | SWS_BITEXACT;

  private final Path location;
  private final AVFrame converted = av_frame_alloc();
  private @Nullable PixelLayout stored;
  private @Nullable PixelLayout readable;
  private @Nullable SwsContext scaler;

  public FrameViews(Path location) {
    this.location = location;
  }

  public Frame of(AVFrame decoded, double timeSeconds) {
    FootageLimits.checkSize(location, decoded.width(), decoded.height());
    if (stored == null || readable == null || stored.format() != decoded.format()) {
      stored = PixelLayout.of(decoded.format());
      readable = PixelLayout.of(stored.readableFormat());
    }
    AVFrame pixels =
        stored.format() == readable.format() ? decoded : convert(decoded, readable.format());
    AVFrameSideData display = av_frame_get_side_data(decoded, AV_FRAME_DATA_DISPLAYMATRIX);
    Plane[] planes = new Plane[Frame.CHANNELS];
    for (int channel = 0; channel < planes.length; channel++) {
      Plane plane = readable.plane(pixels, channel);
      planes[channel] = display == null ? plane : upright(plane, new IntPointer(display.data()));
    }
    return new Frame(timeSeconds, planes, readable.matrix(decoded));
  }

  @Override
  public void close() {
    av_frame_free(converted);
    if (scaler != null) {
      sws_freeContext(scaler);
    }
  }

  /**
   * Applies a display matrix, which shows the stored point (p, q) at (ap + cq, bp + dq), to the
   * nearest quarter turn.
   */
  private static Plane upright(Plane stored, IntPointer matrix) {
    long a = matrix.get(0);
    long b = matrix.get(1);
    long c = matrix.get(3);
    long d = matrix.get(4);
    boolean sideways = Math.abs(b) > Math.abs(a);
    Plane plane = sideways ? stored.transposed() : stored;
    plane = (sideways ? c : a) < 0 ? plane.mirrored() : plane;
    return (sideways ? b : d) < 0 ? plane.upsideDown() : plane;
  }

  private AVFrame convert(AVFrame decoded, int format) {
    int width = decoded.width();
    int height = decoded.height();
    DoublePointer defaults = null;
    scaler =
        sws_getCachedContext(
            scaler,
            width,
            height,
            decoded.format(),
            width,
            height,
            format,
            EXACT,
            null,
            null,
            defaults);
    av_frame_unref(converted);
    if (scaler == null || sws_scale_frame(scaler, converted, decoded) < 0) {
      throw new InputException(location, "its pixel format cannot be converted to 8 bits");
    }
    return converted;
  }
}
