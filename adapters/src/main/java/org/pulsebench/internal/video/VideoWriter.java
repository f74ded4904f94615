package org.pulsebench.internal.video;

import static org.bytedeco.ffmpeg.avformat.AVFormatContext.AVFMT_FLAG_BITEXACT;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_from_context;
import static org.bytedeco.ffmpeg.global.avformat.AVIO_FLAG_WRITE;
import static org.bytedeco.ffmpeg.global.avformat.av_write_frame;
import static org.bytedeco.ffmpeg.global.avformat.av_write_trailer;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_output_context2;
import static org.bytedeco.ffmpeg.global.avformat.avformat_free_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_new_stream;
import static org.bytedeco.ffmpeg.global.avformat.avformat_write_header;
import static org.bytedeco.ffmpeg.global.avformat.avio_close;
import static org.bytedeco.ffmpeg.global.avformat.avio_open;
import static org.bytedeco.ffmpeg.global.avutil.av_d2q;
import static org.bytedeco.ffmpeg.global.avutil.av_inv_q;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.bytedeco.javacpp.BytePointer;
import org.pulsebench.internal.files.IoFailure;

/**
 * Writes pictures without loss; the same pictures give the same bytes. The file's extension picks
 * the container.
 */
public final class VideoWriter implements AutoCloseable {
  private static final int MAX_RATE_TERM = 100_000;

  private final Path file;
  private final double headerRateHz;
  private final Encoder encoder;
  private final AVFormatContext format;
  private final double tickSeconds;
  private int frames;

  private VideoWriter(Path file, Encoder encoder, double headerRateHz) {
    this.file = file;
    this.headerRateHz = headerRateHz;
    this.encoder = encoder;
    format = new AVFormatContext(null);
    try {
      tickSeconds = av_q2d(start().time_base());
    } catch (RuntimeException e) {
      release();
      throw e;
    }
  }

  /** Uncompressed 24-bit video, as UBFC-rPPG is distributed. */
  public static VideoWriter raw(Path file, int width, int height, double headerRateHz) {
    return new VideoWriter(file, new Encoder(Encoder.Codec.RAW, width, height), headerRateHz);
  }

  /** FFV1 video, for an {@code .avi} or {@code .mkv} file. */
  public static VideoWriter lossless(Path file, int width, int height, double headerRateHz) {
    return new VideoWriter(file, new Encoder(Encoder.Codec.FFV1, width, height), headerRateHz);
  }

  /** Writes one picture as a PNG file. */
  public static void png(Path file, Picture picture) {
    try (Encoder encoder = new Encoder(Encoder.Codec.PNG, picture.width(), picture.height())) {
      AVPacket packet = encoder.encode(picture);
      byte[] bytes = new byte[packet.size()];
      packet.data().get(bytes);
      Files.write(file, bytes);
    } catch (IOException e) {
      throw IoFailure.of("write", file, e);
    }
  }

  /** Appends a picture at the header's rate. */
  public void write(Picture picture) {
    write(picture, frames / headerRateHz);
  }

  /** Appends a picture at its own time: Matroska keeps milliseconds, AVI only whole frames. */
  public void write(Picture picture, double timeSeconds) {
    long ticks = Math.round(timeSeconds / tickSeconds);
    long duration = Math.round(1 / headerRateHz / tickSeconds);
    check(av_write_frame(format, encoder.encode(picture).pts(ticks).dts(ticks).duration(duration)));
    frames++;
  }

  @Override
  public void close() {
    try {
      check(av_write_trailer(format));
    } finally {
      release();
    }
  }

  private AVStream start() {
    try (BytePointer url = Ffmpeg.url(file)) {
      check(avformat_alloc_output_context2(format, null, (BytePointer) null, url));
      AVIOContext output = new AVIOContext(null);
      check(avio_open(output, url, AVIO_FLAG_WRITE));
      format.pb(output).flags(format.flags() | AVFMT_FLAG_BITEXACT);
    }
    AVStream stream = avformat_new_stream(format, null);
    check(avcodec_parameters_from_context(stream.codecpar(), encoder.context()));
    AVRational rate = av_d2q(headerRateHz, MAX_RATE_TERM);
    stream.avg_frame_rate(rate).time_base(av_inv_q(rate));
    // The raw encoder's own tag is not the one that players expect in an AVI file.
    stream.codecpar().codec_tag(0);
    check(avformat_write_header(format, (AVDictionary) null));
    return stream;
  }

  private void release() {
    encoder.close();
    if (!format.isNull()) {
      avio_close(format.pb());
      avformat_free_context(format);
    }
  }

  private void check(int status) {
    if (status < 0) {
      throw IoFailure.of("write", file, new IOException(Ffmpeg.describe(status)));
    }
  }
}
