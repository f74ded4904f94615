package org.pulsebench.internal.video;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_BITEXACT;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_GLOBAL_HEADER;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_FFV1;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_PNG;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_RAWVIDEO;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_encoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_packet;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_frame;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_BGR0;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_BGR24;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_RGB24;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_make_writable;

import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.javacpp.BytePointer;

/** Encodes pictures without loss. Each of these codecs gives one packet a picture, at once. */
final class Encoder implements AutoCloseable {
  enum Codec {
    RAW(AV_CODEC_ID_RAWVIDEO, AV_PIX_FMT_BGR24),
    FFV1(AV_CODEC_ID_FFV1, AV_PIX_FMT_BGR0),
    PNG(AV_CODEC_ID_PNG, AV_PIX_FMT_RGB24);

    private final int id;
    private final int pixelFormat;

    Codec(int id, int pixelFormat) {
      this.id = id;
      this.pixelFormat = pixelFormat;
    }
  }

  private static final int FASTEST_COMPRESSION = 1;

  private final PixelLayout layout;
  private final AVCodecContext context;
  private final AVFrame frame;
  private final AVPacket packet;
  private long pictures;

  Encoder(Codec kind, int width, int height) {
    Ffmpeg.load();
    layout = PixelLayout.of(kind.pixelFormat);
    AVCodec codec = avcodec_find_encoder(kind.id);
    context = avcodec_alloc_context3(codec);
    context.width(width).height(height).pix_fmt(kind.pixelFormat).thread_count(1);
    context.flags(AV_CODEC_FLAG_BITEXACT | AV_CODEC_FLAG_GLOBAL_HEADER);
    context.compression_level(FASTEST_COMPRESSION).time_base().num(1).den(1);
    check(avcodec_open2(context, codec, (AVDictionary) null));
    frame = av_frame_alloc().width(width).height(height).format(kind.pixelFormat);
    check(av_frame_get_buffer(frame, 0));
    packet = av_packet_alloc();
  }

  AVCodecContext context() {
    return context;
  }

  /** The picture's packet, valid until the next call. */
  AVPacket encode(Picture picture) {
    if (picture.width() != frame.width() || picture.height() != frame.height()) {
      throw new IllegalArgumentException("all pictures of a video must have the same size");
    }
    check(av_frame_make_writable(frame));
    fill(picture);
    check(avcodec_send_frame(context, frame.pts(pictures++)));
    check(avcodec_receive_packet(context, packet));
    return packet;
  }

  @Override
  public void close() {
    av_packet_free(packet);
    av_frame_free(frame);
    avcodec_free_context(context);
  }

  private void fill(Picture picture) {
    int width = picture.width();
    byte[] rgb = picture.rgb();
    int step = layout.channels().get(0).step();
    byte[] row = new byte[width * step];
    BytePointer pixels = frame.data(0);
    long stride = frame.linesize(0);
    for (int y = 0; y < picture.height(); y++) {
      for (int colour = 0; colour < Frame.CHANNELS; colour++) {
        int offset = layout.channels().get(colour).offset();
        for (int x = 0; x < width; x++) {
          row[x * step + offset] = rgb[(y * width + x) * Frame.CHANNELS + colour];
        }
      }
      pixels.position(y * stride).put(row);
    }
  }

  private static void check(int status) {
    if (status < 0) {
      throw new IllegalStateException("encoding failed: " + Ffmpeg.describe(status));
    }
  }
}
