package org.pulsebench.internal.camera;

import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_KEY;
import static org.bytedeco.ffmpeg.global.avformat.av_write_frame;
import static org.bytedeco.ffmpeg.global.avformat.av_write_trailer;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_output_context2;
import static org.bytedeco.ffmpeg.global.avformat.avformat_free_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_new_stream;
import static org.bytedeco.ffmpeg.global.avformat.avformat_write_header;
import static org.bytedeco.ffmpeg.global.avformat.avio_alloc_context;
import static org.bytedeco.ffmpeg.global.avformat.avio_context_free;
import static org.bytedeco.ffmpeg.global.avformat.avio_flush;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EXTERNAL;
import static org.bytedeco.ffmpeg.global.avutil.av_d2q;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;
import static org.bytedeco.ffmpeg.global.avutil.av_free;
import static org.bytedeco.ffmpeg.global.avutil.av_malloc;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.function.Consumer;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avformat.Write_packet_Pointer_BytePointer_int;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.video.Ffmpeg;

/**
 * Writes one video track as NUT, which keeps microseconds and needs no trailer. Each frame has left
 * this process when its call returns.
 */
final class NutWriter implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 20;
  private static final int TICKS_PER_SECOND = 1_000_000;

  private final Output output;
  private final AVIOContext io;
  private final AVFormatContext format = new AVFormatContext(null);
  private final AVStream stream;

  private static final class Output extends Write_packet_Pointer_BytePointer_int {
    private final WritableByteChannel channel;
    private @Nullable IOException failure;

    Output(WritableByteChannel channel) {
      this.channel = channel;
    }

    @Override
    public int call(Pointer opaque, BytePointer data, int length) {
      try {
        for (ByteBuffer bytes = data.capacity(length).asByteBuffer(); bytes.hasRemaining(); ) {
          channel.write(bytes);
        }
        return length;
      } catch (IOException e) {
        failure = e;
        return AVERROR_EXTERNAL;
      }
    }
  }

  /** Writes nothing before {@link #start}. */
  NutWriter(WritableByteChannel channel) {
    output = new Output(channel);
    io =
        avio_alloc_context(
            new BytePointer(av_malloc(BUFFER_BYTES)), BUFFER_BYTES, 1, null, null, output, null);
    avformat_alloc_output_context2(format, null, "nut", null);
    format.pb(io);
    stream = avformat_new_stream(format, null);
  }

  void start(Consumer<AVCodecParameters> codec, double fps, String title) throws IOException {
    codec.accept(stream.codecpar());
    stream.time_base().num(1).den(TICKS_PER_SECOND);
    if (Double.isFinite(fps)) {
      stream.avg_frame_rate(av_d2q(fps, TICKS_PER_SECOND));
    }
    AVDictionary tags = new AVDictionary(null);
    av_dict_set(tags, "title", title, 0);
    format.metadata(tags);
    flush(avformat_write_header(format, (AVDictionary) null));
  }

  void write(AVPacket packet, double seconds) throws IOException {
    long ticks = Math.round(seconds / av_q2d(stream.time_base()));
    packet.pts(ticks).dts(ticks).duration(0).stream_index(0).flags(AV_PKT_FLAG_KEY);
    flush(av_write_frame(format, packet));
  }

  /** Adds the index, which only players need. */
  void finish() throws IOException {
    flush(av_write_trailer(format));
  }

  @Override
  public void close() {
    avformat_free_context(format);
    av_free(io.buffer());
    avio_context_free(io);
    output.close();
  }

  private void flush(int status) throws IOException {
    avio_flush(io);
    if (output.failure != null) {
      throw output.failure;
    }
    if (status < 0) {
      throw new IOException(Ffmpeg.describe(status));
    }
  }
}
