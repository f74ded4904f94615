package org.pulsebench.internal.camera;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_GLOBAL_HEADER;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_encoder_by_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_from_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_packet;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_frame;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_get_pix_fmt;
import static org.bytedeco.ffmpeg.global.avutil.av_get_pix_fmt_name;
import static org.bytedeco.ffmpeg.global.swscale.SWS_POINT;
import static org.bytedeco.ffmpeg.global.swscale.sws_freeContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_getContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_scale;

import java.util.Map;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.DoublePointer;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.video.Ffmpeg;

/**
 * Packs a camera's frames with every sample unchanged: as Ut Video, which is six times as fast as
 * FFV1, or raw where that has no layout for them.
 */
final class LosslessEncoder implements AutoCloseable {
  /** The planar layout that holds the same samples. */
  private static final Map<String, String> PLANAR =
      Map.ofEntries(
          Map.entry("yuyv422", "yuv422p"),
          Map.entry("uyvy422", "yuv422p"),
          Map.entry("yuv422p", "yuv422p"),
          Map.entry("nv12", "yuv420p"),
          Map.entry("nv21", "yuv420p"),
          Map.entry("yuv420p", "yuv420p"),
          Map.entry("yuv444p", "yuv444p"),
          Map.entry("rgb24", "gbrp"),
          Map.entry("bgr24", "gbrp"),
          Map.entry("gbrp", "gbrp"));

  private final AVCodecContext context;
  private final AVPacket packet = av_packet_alloc();
  private final AVFrame planes = av_frame_alloc();
  private final @Nullable SwsContext unpacker;
  private long frames;

  /** For frames of the size and format of this one. */
  LosslessEncoder(AVFrame like) {
    int width = like.width();
    int height = like.height();
    String planar =
        width % 2 == 0 && height % 2 == 0
            ? PLANAR.get(av_get_pix_fmt_name(like.format()).getString())
            : null;
    int stored = planar == null ? like.format() : av_get_pix_fmt(planar);
    AVCodec codec = avcodec_find_encoder_by_name(planar == null ? "rawvideo" : "utvideo");
    context = avcodec_alloc_context3(codec);
    context.width(width).height(height).pix_fmt(stored).colorspace(like.colorspace());
    context.thread_count(1).flags(AV_CODEC_FLAG_GLOBAL_HEADER).time_base().num(1).den(1);
    check(avcodec_open2(context, codec, (AVDictionary) null));
    check(av_frame_get_buffer(planes.width(width).height(height).format(stored), 0));
    DoublePointer defaults = null;
    unpacker =
        stored == like.format()
            ? null
            : sws_getContext(
                width,
                height,
                like.format(),
                width,
                height,
                stored,
                SWS_POINT,
                null,
                null,
                defaults);
  }

  void describe(AVCodecParameters parameters) {
    check(avcodec_parameters_from_context(parameters, context));
  }

  /** The frame's packet, valid until the next call. */
  AVPacket encode(AVFrame frame) {
    if (unpacker != null) {
      sws_scale(
          unpacker,
          frame.data(),
          frame.linesize(),
          0,
          frame.height(),
          planes.data(),
          planes.linesize());
    }
    check(avcodec_send_frame(context, (unpacker == null ? frame : planes).pts(frames++)));
    check(avcodec_receive_packet(context, packet));
    return packet;
  }

  @Override
  public void close() {
    if (unpacker != null) {
      sws_freeContext(unpacker);
    }
    av_frame_free(planes);
    av_packet_free(packet);
    avcodec_free_context(context);
  }

  private static void check(int status) {
    if (status < 0) {
      throw new SetupException(
          "the camera's frames cannot be stored (%s); try another --camera-format"
              .formatted(Ffmpeg.describe(status)));
    }
  }
}
