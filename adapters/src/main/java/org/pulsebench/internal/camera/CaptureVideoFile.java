package org.pulsebench.internal.camera;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.video.FootageLimits;

/** A capture's video on disk. When a write fails, the file ends with its last whole frame. */
final class CaptureVideoFile implements AutoCloseable {
  private final Path path;
  private final FileChannel channel;
  private final NutWriter writer;
  private long wholeBytes;
  private int frames;
  private boolean failed;

  CaptureVideoFile(Path path) {
    this.path = path;
    try {
      Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
      channel =
          FileChannel.open(
              path,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING);
    } catch (IOException e) {
      throw IoFailure.of("write", path, e);
    }
    writer = new NutWriter(channel);
  }

  void start(Consumer<AVCodecParameters> codec, double fps, String title) {
    try {
      writer.start(codec, fps, title);
    } catch (IOException e) {
      throw cutBack(e);
    }
  }

  void write(AVPacket packet, double seconds) {
    if (frames == FootageLimits.MAX_FRAMES) {
      throw new InputException(
          path,
          "has reached the limit of " + FootageLimits.MAX_FRAMES + " frames, so the capture ends");
    }
    try {
      writer.write(packet, seconds);
      wholeBytes = channel.position();
      frames++;
    } catch (IOException e) {
      throw cutBack(e);
    }
  }

  @Override
  public void close() {
    try (channel;
        writer) {
      if (frames > 0 && !failed) {
        writer.finish();
      }
      channel.force(true);
    } catch (IOException e) {
      throw IoFailure.of("write", path, e);
    }
  }

  private UncheckedIOException cutBack(IOException cause) {
    failed = true;
    try {
      channel.truncate(wholeBytes);
    } catch (IOException e) {
      cause.addSuppressed(e);
    }
    return IoFailure.of("write", path, cause);
  }
}
