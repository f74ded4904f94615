package org.pulsebench.internal.video;

import static org.bytedeco.ffmpeg.avutil.AVFrame.AV_FRAME_FLAG_CORRUPT;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_DISCARD;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;
import static org.bytedeco.ffmpeg.presets.avutil.AVERROR_EAGAIN;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;

/** The pictures of a video file. A few damaged ones, as webcams leave them, are passed over. */
final class VideoFile implements PictureSource {
  private static final double MAX_DAMAGED_SHARE = 0.01;

  private final Path file;
  private final Container container;
  private final Decoder decoder;
  private final double tickSeconds;
  private final boolean bare;
  private boolean drained;
  private long originTicks = AV_NOPTS_VALUE;
  private double seconds;
  private int frames;
  private int damaged;
  private double firstDamageSeconds;

  private VideoFile(Path file, Container container) {
    this.file = file;
    this.container = container;
    tickSeconds = container.tickSeconds();
    bare = container.isBareStream();
    decoder =
        new Decoder(
            file,
            container.codec().codec_id(),
            context -> avcodec_parameters_to_context(context, container.codec()));
  }

  static VideoFile open(Path file, boolean needsOwnTimes) {
    Container container = Container.open(file);
    try {
      if (needsOwnTimes && container.isBareStream()) {
        throw new InputException(
            file,
            "is a bare video stream, which holds no frame times; give its rate (--rate-hz for"
                + " estimate, source_hz in dataset.csv, or the dataset's 'fps' setting)");
      }
      return new VideoFile(file, container);
    } catch (RuntimeException e) {
      container.close();
      throw e;
    }
  }

  /** Reads through the file without decoding it, since a header's count may be absent or wrong. */
  static int countFrames(Path file) {
    Ffmpeg.load();
    int count = 0;
    try (Container container = Container.open(file)) {
      for (AVPacket packet = container.next(); packet != null; packet = container.next()) {
        if ((packet.flags() & AV_PKT_FLAG_DISCARD) == 0) {
          FootageLimits.checkLength(file, ++count, 0);
        }
      }
    }
    if (count == 0) {
      throw new InputException(file, "the video holds no frames");
    }
    return count;
  }

  @Override
  public @Nullable Decoded next() {
    while (true) {
      int status = decoder.receive();
      if (status >= 0 && intact(decoder.frame())) {
        return stamped(decoder.frame());
      } else if (status == AVERROR_EOF || (status < 0 && drained)) {
        checkDamage();
        return null;
      } else if (status == AVERROR_EAGAIN()) {
        feed();
      } else {
        countDamage();
      }
    }
  }

  @Override
  public OptionalDouble headerRateHz() {
    return container.headerRateHz();
  }

  @Override
  public List<String> notes() {
    return damaged == 0 ? List.of() : List.of(damage() + " and were left out");
  }

  @Override
  public void close() {
    decoder.close();
    container.close();
  }

  private void feed() {
    AVPacket packet = container.next();
    drained = packet == null;
    if (decoder.send(packet) < 0) {
      countDamage();
    }
  }

  private static boolean intact(AVFrame frame) {
    return frame.decode_error_flags() == 0 && (frame.flags() & AV_FRAME_FLAG_CORRUPT) == 0;
  }

  private Decoded stamped(AVFrame frame) {
    long ticks = frame.best_effort_timestamp();
    if (ticks != AV_NOPTS_VALUE && !bare) {
      if (originTicks == AV_NOPTS_VALUE) {
        originTicks = ticks - Math.round(frames == 0 ? 0 : followingSeconds() / tickSeconds);
      }
      seconds = (ticks - originTicks) * tickSeconds;
    } else if (frames > 0 && !bare) {
      // AVI has no stamps for the reordered frames that a decoder still holds at the end.
      seconds = followingSeconds();
    }
    return new Decoded(frame, frames++ + damaged, seconds);
  }

  private double followingSeconds() {
    if (seconds > 0 && frames > 1) {
      return seconds + seconds / (frames - 1);
    }
    double rateHz =
        headerRateHz()
            .orElseThrow(
                () -> new InputException(file, "the video has neither times nor a frame rate"));
    return seconds + 1 / rateHz;
  }

  private void countDamage() {
    if (damaged++ == 0) {
      firstDamageSeconds = seconds;
    }
  }

  private void checkDamage() {
    if (damaged > MAX_DAMAGED_SHARE * (frames + damaged)) {
      throw new InputException(file, "the video is damaged: " + damage());
    }
  }

  private String damage() {
    String place =
        bare ? "" : String.format(Locale.ROOT, ", the first near %.1f s,", firstDamageSeconds);
    return damaged + " of " + (frames + damaged) + " frames" + place + " cannot be decoded";
  }
}
