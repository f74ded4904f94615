package org.pulsebench.internal.video;

import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_CORRUPT;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_DURATION_FROM_STREAM;
import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_ATTACHED_PIC;
import static org.bytedeco.ffmpeg.global.avformat.av_find_best_stream;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_find_stream_info;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;
import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;
import static org.bytedeco.ffmpeg.global.avutil.AV_TIME_BASE;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_free;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.IoFailure;

/** The packets of a file's video track. A file that ends before its header says is refused. */
final class Container implements AutoCloseable {
  /** These carry no times, and the rate that FFmpeg reports for them is often its default. */
  private static final List<String> BARE_FORMATS = List.of("h264", "hevc");

  /** Playlists, which name other files, are not here. */
  private static final String FORMATS =
      "asf,avi,flv,matroska,mov,mpeg,mpegts,mxf,nut,ogg,yuv4mpegpipe,"
          + String.join(",", BARE_FORMATS);

  private static final double END_SLACK_SECONDS = 0.1;
  private static final double END_SLACK_FRAMES = 2;

  private final Path file;
  private final AVFormatContext format;
  private final AVStream video;
  private final AVPacket packet;
  private double reachedSeconds;
  private boolean lastPacketCut;

  private Container(Path file, AVFormatContext format) {
    this.file = file;
    this.format = format;
    video = videoTrack(file, format);
    FootageLimits.checkLength(file, video.nb_frames(), declaredSeconds());
    packet = av_packet_alloc();
  }

  static Container open(Path file) {
    AVFormatContext format = openFormat(file);
    try {
      return new Container(file, format);
    } catch (RuntimeException e) {
      avformat_close_input(format);
      throw e;
    }
  }

  AVCodecParameters codec() {
    return video.codecpar();
  }

  double tickSeconds() {
    return av_q2d(video.time_base());
  }

  boolean isBareStream() {
    return BARE_FORMATS.contains(format.iformat().name().getString());
  }

  long announcedFrames() {
    double seconds = Math.max(0, format.duration() / (double) AV_TIME_BASE);
    return video.nb_frames() > 0
        ? video.nb_frames()
        : Math.round(seconds * headerRateHz().orElse(0));
  }

  OptionalDouble headerRateHz() {
    if (isBareStream()) {
      return OptionalDouble.empty();
    }
    return DoubleStream.of(av_q2d(video.avg_frame_rate()), av_q2d(video.r_frame_rate()))
        .filter(rate -> rate > 0 && Double.isFinite(rate))
        .findFirst();
  }

  /** The next packet of the video track, valid until the next call, or null after the last. */
  @Nullable AVPacket next() {
    while (true) {
      av_packet_unref(packet);
      int status = av_read_frame(format, packet);
      if (status < 0) {
        checkComplete(status);
        return null;
      }
      advance();
      if (packet.stream_index() == video.index() && packet.size() > 0) {
        lastPacketCut = (packet.flags() & AV_PKT_FLAG_CORRUPT) != 0;
        return packet;
      }
    }
  }

  @Override
  public void close() {
    av_packet_free(packet);
    avformat_close_input(format);
  }

  /** Every track counts, because the declared length is that of the longest. */
  private void advance() {
    long ticks = packet.pts() != AV_NOPTS_VALUE ? packet.pts() : packet.dts();
    if (ticks != AV_NOPTS_VALUE) {
      double tickSeconds = av_q2d(format.streams(packet.stream_index()).time_base());
      reachedSeconds = Math.max(reachedSeconds, (ticks + packet.duration()) * tickSeconds);
    }
  }

  private void checkComplete(int status) {
    double slack = Math.max(END_SLACK_SECONDS, END_SLACK_FRAMES / headerRateHz().orElse(1));
    double declared = declaredSeconds();
    if (reachedSeconds < declared - slack) {
      throw cutShort(String.format(Locale.ROOT, "its header announces %.1f s", declared));
    }
    if (lastPacketCut) {
      throw cutShort("its last frame is incomplete");
    }
    if (status != AVERROR_EOF) {
      throw cutShort(Ffmpeg.describe(status));
    }
  }

  private InputException cutShort(String evidence) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s: the video is truncated at %.1f s (%s); copy or download it again",
            file,
            reachedSeconds,
            evidence));
  }

  /** The length that the header states, or 0 where FFmpeg only estimates one. */
  private double declaredSeconds() {
    // FFmpeg shortens the duration of a truncated AVI to fit, but keeps its count of ticks.
    if (format.iformat().name().getString().equals("avi")) {
      return video.nb_frames() * tickSeconds();
    }
    boolean stated =
        format.duration_estimation_method() == AVFMT_DURATION_FROM_STREAM && format.duration() > 0;
    return stated ? format.duration() / (double) AV_TIME_BASE : 0;
  }

  private static AVFormatContext openFormat(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file, "there is no such video file");
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      if (bytes.read() < 0) {
        throw new InputException(file, "the video file is empty");
      }
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
    AVFormatContext format = new AVFormatContext(null);
    AVDictionary options = new AVDictionary(null);
    av_dict_set(options, "protocol_whitelist", "file", 0);
    av_dict_set(options, "format_whitelist", FORMATS, 0);
    try (BytePointer url = Ffmpeg.url(file)) {
      if (avformat_open_input(format, url, null, options) < 0) {
        throw new InputException(
            file, "not a video in a known format, or truncated before its index");
      }
      return format;
    } finally {
      av_dict_free(options);
    }
  }

  private static AVStream videoTrack(Path file, AVFormatContext format) {
    // Probing decodes pictures, so sizes that the header gives are checked before it.
    for (int i = 0; i < format.nb_streams(); i++) {
      AVCodecParameters codec = format.streams(i).codecpar();
      FootageLimits.checkSize(file, codec.width(), codec.height());
    }
    // What probing fails to learn shows up, with a better message, in the checks that follow.
    avformat_find_stream_info(format, (PointerPointer<?>) null);
    int index =
        av_find_best_stream(format, AVMEDIA_TYPE_VIDEO, -1, -1, (PointerPointer<?>) null, 0);
    if (index < 0 || (format.streams(index).disposition() & AV_DISPOSITION_ATTACHED_PIC) != 0) {
      throw new InputException(file, "the file has no video track");
    }
    return format.streams(index);
  }
}
