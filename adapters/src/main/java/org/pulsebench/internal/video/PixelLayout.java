package org.pulsebench.internal.video;

import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_JPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT2020_CL;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT2020_NCL;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_SMPTE240M;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_FLAG_BAYER;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_FLAG_BITSTREAM;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_FLAG_PAL;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_FLAG_RGB;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_RGB24;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV420P;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV444P;
import static org.bytedeco.ffmpeg.global.avutil.av_pix_fmt_desc_get;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avutil.AVComponentDescriptor;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVPixFmtDescriptor;
import org.bytedeco.javacpp.BytePointer;

/**
 * Where a pixel format keeps its three channels. Grey counts as RGB with one channel read thrice.
 *
 * @param readableFormat the format itself if its samples are plain bytes, else the one to convert
 *     to
 */
record PixelLayout(
    int format, int readableFormat, boolean yuv, boolean fullRange, List<Channel> channels) {

  record Channel(int plane, int offset, int step, int shiftX, int shiftY, boolean wholeBytes) {}

  static PixelLayout of(int format) {
    AVPixFmtDescriptor descriptor = av_pix_fmt_desc_get(format);
    boolean grey = descriptor.nb_components() < Frame.CHANNELS;
    boolean yuv = !grey && (descriptor.flags() & AV_PIX_FMT_FLAG_RGB) == 0;
    List<Channel> channels =
        IntStream.range(0, Frame.CHANNELS)
            .mapToObj(i -> channel(descriptor, grey ? 0 : i))
            .toList();
    int coded = AV_PIX_FMT_FLAG_PAL | AV_PIX_FMT_FLAG_BITSTREAM | AV_PIX_FMT_FLAG_BAYER;
    boolean plain =
        (descriptor.flags() & coded) == 0 && channels.stream().allMatch(Channel::wholeBytes);
    int planarYuv = descriptor.log2_chroma_h() > 0 ? AV_PIX_FMT_YUV420P : AV_PIX_FMT_YUV444P;
    int readable = plain ? format : yuv ? planarYuv : AV_PIX_FMT_RGB24;
    boolean fullRange = descriptor.name().getString().startsWith("yuvj");
    return new PixelLayout(format, readable, yuv, fullRange, channels);
  }

  Plane plane(AVFrame frame, int index) {
    Channel channel = channels.get(index);
    int stride = frame.linesize(channel.plane);
    Plane.Axis across = axis(frame.width(), channel.shiftX, channel.step);
    Plane.Axis down = axis(frame.height(), channel.shiftY, stride);
    // Bottom-up pictures have a negative stride: their memory starts before the first row.
    long before = Math.max(0, -down.span());
    long size = Math.abs(down.span()) + channel.offset + across.span() + 1L;
    ByteBuffer bytes =
        new Memory(frame.data(channel.plane).address() - before, size).asByteBuffer();
    return new Plane(bytes, (int) before + channel.offset, across, down);
  }

  /** A frame that does not name its colour space is BT.601, as FFmpeg takes it. */
  ColourMatrix matrix(AVFrame frame) {
    if (!yuv) {
      return ColourMatrix.RGB;
    }
    boolean full = fullRange || frame.color_range() == AVCOL_RANGE_JPEG;
    return switch (frame.colorspace()) {
      case AVCOL_SPC_BT709 -> ColourMatrix.yuv(0.2126, 0.0722, full);
      case AVCOL_SPC_BT2020_NCL, AVCOL_SPC_BT2020_CL -> ColourMatrix.yuv(0.2627, 0.0593, full);
      case AVCOL_SPC_SMPTE240M -> ColourMatrix.yuv(0.212, 0.087, full);
      default -> ColourMatrix.yuv(0.299, 0.114, full);
    };
  }

  private static Plane.Axis axis(int pixels, int shift, int step) {
    return new Plane.Axis((pixels + (1 << shift) - 1) >> shift, step, 1.0 / (1 << shift));
  }

  private static Channel channel(AVPixFmtDescriptor descriptor, int index) {
    AVComponentDescriptor component = descriptor.comp(index);
    return new Channel(
        component.plane(),
        component.offset(),
        component.step(),
        index == 0 ? 0 : descriptor.log2_chroma_w(),
        index == 0 ? 0 : descriptor.log2_chroma_h(),
        component.depth() == Byte.SIZE && component.shift() == 0);
  }

  private static final class Memory extends BytePointer {
    Memory(long start, long size) {
      address = start;
      limit = size;
      capacity = size;
    }
  }
}
