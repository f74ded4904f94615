package org.pulsebench.internal.video;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_BMP;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_MJPEG;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_PNG;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_PPM;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_TIFF;
import static org.bytedeco.ffmpeg.global.avcodec.AV_EF_EXPLODE;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_KEY;
import static org.bytedeco.ffmpeg.global.avcodec.av_new_packet;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.IoFailure;

/** The pictures of a list of image files, each recognised by its content rather than its name. */
final class ImageFiles implements PictureSource {
  private final List<Path> images;
  private final Map<Integer, Decoder> decoders = new HashMap<>();
  private final AVPacket packet;
  private int index;

  ImageFiles(List<Path> images) {
    this.images = images;
    packet = av_packet_alloc();
  }

  @Override
  public @Nullable Decoded next() {
    if (index == images.size()) {
      return null;
    }
    Path image = images.get(index);
    Decoder decoder =
        decoders.computeIfAbsent(codecOf(image, load(image)), id -> decoder(image, id));
    if (decoder.send(packet) < 0 || decoder.receive() < 0) {
      throw new InputException(
          image,
          "the image is truncated, damaged or over "
              + FootageLimits.MAX_SIDE_PIXELS
              + " pixels a side");
    }
    return new Decoded(decoder.frame(), index++, Double.NaN);
  }

  @Override
  public OptionalDouble headerRateHz() {
    return OptionalDouble.empty();
  }

  @Override
  public List<String> notes() {
    return List.of();
  }

  @Override
  public void close() {
    decoders.values().forEach(Decoder::close);
    av_packet_free(packet);
  }

  /** Reads the file into the packet and returns a view of its bytes. */
  private ByteBuffer load(Path image) {
    av_packet_unref(packet);
    try (FileChannel channel = FileChannel.open(image)) {
      long size = channel.size();
      FootageLimits.checkImageBytes(image, size);
      if (size < Short.BYTES) {
        throw new InputException(image, "the image file is empty");
      }
      if (av_new_packet(packet, (int) size) < 0) {
        throw new OutOfMemoryError("no room for " + image);
      }
      // Without this flag the PNG decoder adds each picture to the one before.
      packet.flags(AV_PKT_FLAG_KEY);
      ByteBuffer bytes = packet.data().capacity(size).asByteBuffer();
      while (bytes.hasRemaining()) {
        if (channel.read(bytes) < 0) {
          throw new EOFException("it changed while it was read");
        }
      }
      return bytes;
    } catch (IOException e) {
      throw IoFailure.of("read", image, e);
    }
  }

  /** The JPEG decoder alone would paint over a missing part unless it is told to be strict. */
  private static Decoder decoder(Path image, int codecId) {
    int strictness = codecId == AV_CODEC_ID_MJPEG ? AV_EF_EXPLODE : 0;
    return new Decoder(image, codecId, context -> context.err_recognition(strictness));
  }

  private static int codecOf(Path image, ByteBuffer bytes) {
    return switch ((bytes.get(0) & 0xff) << 8 | (bytes.get(1) & 0xff)) {
      case 0x8950 -> AV_CODEC_ID_PNG;
      case 0xffd8 -> AV_CODEC_ID_MJPEG;
      case 0x424d -> AV_CODEC_ID_BMP;
      case 0x4949, 0x4d4d -> AV_CODEC_ID_TIFF;
      case 0x5032, 0x5033, 0x5035, 0x5036 -> AV_CODEC_ID_PPM;
      default -> throw new InputException(image, "not a PNG, JPEG, BMP, TIFF or PPM image");
    };
  }
}
