package org.pulsebench.internal.video;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Loader;

/** What every use of FFmpeg shares. */
public final class Ffmpeg {
  private Ffmpeg() {}

  /** Loads the libraries with their log off: failures reach users as exceptions instead. */
  public static void load() {
    NativeCode.load(
        "FFmpeg",
        () -> {
          avutil.av_log_set_level(avutil.AV_LOG_QUIET);
          Loader.load(avformat.class);
        });
  }

  /** The prefix keeps a name with a colon from being taken for a protocol. */
  static BytePointer url(Path file) {
    return new BytePointer("file:" + file.toAbsolutePath(), UTF_8);
  }

  public static String describe(int errorCode) {
    byte[] text = new byte[avutil.AV_ERROR_MAX_STRING_SIZE];
    avutil.av_strerror(errorCode, text, text.length);
    return new String(text, UTF_8).trim();
  }
}
