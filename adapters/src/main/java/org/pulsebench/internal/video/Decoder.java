package org.pulsebench.internal.video;

import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_get_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;

/**
 * One FFmpeg decoder on the calling thread: recordings, not frames, are the unit of parallelism.
 */
public final class Decoder implements AutoCloseable {
  private final AVCodecContext context;
  private final AVFrame frame;

  public Decoder(Path file, int codecId, Consumer<AVCodecContext> setUp) {
    AVCodec codec = avcodec_find_decoder(codecId);
    if (codec == null) {
      throw unsupported(file, codecId);
    }
    context = avcodec_alloc_context3(codec);
    setUp.accept(context);
    context.thread_count(1).max_pixels(FootageLimits.MAX_PIXELS);
    if (avcodec_open2(context, codec, (AVDictionary) null) < 0) {
      avcodec_free_context(context);
      throw unsupported(file, codecId);
    }
    frame = av_frame_alloc();
  }

  /** Hands over a packet, or null at the end, and returns FFmpeg's status. */
  public int send(@Nullable AVPacket packet) {
    return avcodec_send_packet(context, packet);
  }

  /** Fills {@link #frame()} if a picture is ready, and returns FFmpeg's status. */
  public int receive() {
    return avcodec_receive_frame(context, frame);
  }

  public AVFrame frame() {
    return frame;
  }

  @Override
  public void close() {
    av_frame_free(frame);
    avcodec_free_context(context);
  }

  private static InputException unsupported(Path file, int codecId) {
    String name = avcodec_get_name(codecId).getString();
    return new InputException(
        file, "its pictures (codec " + name + ") cannot be decoded; save it in another format");
  }
}
