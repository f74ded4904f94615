package org.pulsebench.internal.camera;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_MJPEG;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_RAWVIDEO;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_WRAPPED_AVFRAME;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_get_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_copy;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;
import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_get;
import static org.bytedeco.ffmpeg.global.avutil.av_get_pix_fmt_name;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;
import static org.bytedeco.ffmpeg.presets.avutil.AVERROR_EAGAIN;

import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionaryEntry;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.capture.Camera;
import org.pulsebench.internal.capture.CameraGlimpse;
import org.pulsebench.internal.video.Decoder;
import org.pulsebench.internal.video.Ffmpeg;

/** A camera that gives raw or MJPEG frames. MJPEG is stored as it comes, and loses no more. */
public final class FfmpegCamera implements Camera {
  /** A camera's first frames are often damaged. */
  private static final int FIRST_FRAME_TRIES = 50;

  private static final long RETRY_NANOSECONDS = 500_000;

  private final String name;
  private final AVFormatContext input;
  private final AVStream stream;
  private final boolean compressed;
  private final Decoder decoder;
  private final AVPacket packet = av_packet_alloc();
  private final PictureMode mode;
  private final int decodedFormat;
  private @Nullable PalmMonitor monitor;

  private FfmpegCamera(String name, AVFormatContext input) {
    this.name = name;
    this.input = input;
    stream = videoTrack(name, input);
    int codec = stream.codecpar().codec_id();
    compressed = codec == AV_CODEC_ID_MJPEG;
    if (!compressed && codec != AV_CODEC_ID_RAWVIDEO && codec != AV_CODEC_ID_WRAPPED_AVFRAME) {
      throw new SetupException(
          "the camera %s gives %s, which wipes out the pulse; ask for --camera-format yuyv422"
              .formatted(name, avcodec_get_name(codec).getString()));
    }
    decoder =
        new Decoder(
            Path.of("camera"),
            codec,
            context -> avcodec_parameters_to_context(context, stream.codecpar()));
    AVFrame first = firstFrame();
    decodedFormat = first.format();
    AVDictionaryEntry title = av_dict_get(input.metadata(), "title", null, 0);
    mode =
        new PictureMode(
            first.width(),
            first.height(),
            compressed ? "mjpeg" : av_get_pix_fmt_name(decodedFormat).getString(),
            compressed,
            title != null && title.value().getString().equals(DrawnPalmStream.TITLE));
  }

  /** Returns once the camera has given a frame. */
  public static FfmpegCamera open(CameraRequest request) {
    AVFormatContext input = CameraDevices.open(request);
    try {
      return new FfmpegCamera(request.device(), input);
    } catch (RuntimeException e) {
      avformat_close_input(input);
      throw e;
    }
  }

  /**
   * Shows recorded frames with their palm, on another thread, and skips those it has no time for.
   */
  public void watch(Consumer<CameraGlimpse> viewer) {
    monitor = new PalmMonitor(viewer);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public PictureMode mode() {
    return mode;
  }

  @Override
  public double grab() {
    while (true) {
      av_packet_unref(packet);
      int status = av_read_frame(input, packet);
      if (status == AVERROR_EAGAIN()) {
        LockSupport.parkNanos(RETRY_NANOSECONDS);
      } else if (status < 0) {
        throw new SetupException(
            "the camera " + name + " was disconnected (" + Ffmpeg.describe(status) + ")");
      } else if (packet.stream_index() == stream.index() && packet.size() > 0) {
        return packet.pts() == AV_NOPTS_VALUE
            ? Double.NaN
            : packet.pts() * av_q2d(stream.time_base());
      }
    }
  }

  @Override
  public Video openVideo(Path file, double fps) {
    return new OpenVideo(file, fps);
  }

  @Override
  public void close() {
    if (monitor != null) {
      monitor.close();
    }
    decoder.close();
    av_packet_free(packet);
    avformat_close_input(input);
  }

  private final class OpenVideo implements Video {
    private final CaptureVideoFile file;
    private final double fps;
    private @Nullable LosslessEncoder encoder;
    private boolean started;

    OpenVideo(Path path, double fps) {
      this.file = new CaptureVideoFile(path);
      this.fps = fps;
    }

    @Override
    public boolean append(double seconds) {
      if (!decode() || !keepsMode(decoder.frame())) {
        return false;
      }
      AVFrame frame = decoder.frame();
      if (!started) {
        started = true;
        encoder = compressed ? null : new LosslessEncoder(frame);
        file.start(this::describe, fps, mode.simulated() ? DrawnPalmStream.TITLE : "rig capture");
      }
      file.write(encoder == null ? packet : encoder.encode(frame), seconds);
      if (monitor != null) {
        monitor.offer(frame, seconds);
      }
      return true;
    }

    @Override
    public void close() {
      try (file) {
        if (encoder != null) {
          encoder.close();
        }
      }
    }

    private void describe(AVCodecParameters parameters) {
      if (encoder != null) {
        encoder.describe(parameters);
      } else {
        avcodec_parameters_copy(parameters, stream.codecpar());
        parameters.codec_tag(0).width(mode.width()).height(mode.height());
      }
    }
  }

  private boolean decode() {
    return decoder.send(packet) >= 0
        && decoder.receive() >= 0
        && decoder.frame().decode_error_flags() == 0;
  }

  private boolean keepsMode(AVFrame frame) {
    return frame.width() == mode.width()
        && frame.height() == mode.height()
        && frame.format() == decodedFormat;
  }

  private AVFrame firstFrame() {
    for (int tries = 0; tries < FIRST_FRAME_TRIES; tries++) {
      grab();
      if (decode()) {
        return decoder.frame();
      }
    }
    throw new SetupException(
        "the camera " + name + " gives only damaged frames; try a smaller --camera-size");
  }

  private static AVStream videoTrack(String name, AVFormatContext input) {
    return IntStream.range(0, input.nb_streams())
        .mapToObj(input::streams)
        .filter(track -> track.codecpar().codec_type() == AVMEDIA_TYPE_VIDEO)
        .findFirst()
        .orElseThrow(() -> new SetupException(name + " gives no pictures, so it is no camera"));
  }

  /** Loads the drivers of real cameras, or says which system libraries they lack. */
  public static void loadDrivers() {
    CameraDevices.loadDrivers();
  }
}
