package org.pulsebench.internal.crops;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.Frames;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Pixels;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.files.IoFailure;

/**
 * A recording's crops on disk: the text {@code PBCROPS\n}, the version and the side as big-endian
 * 32-bit integers, and then three 8-bit planes (red, green, blue) for each frame of its traces. The
 * traces hold the times, and say which frames show skin.
 */
public record CropFile(Path path, int side, int frames) {
  private static final byte[] MAGIC = "PBCROPS\n".getBytes(US_ASCII);
  private static final int VERSION = 1;
  private static final int HEADER_BYTES = MAGIC.length + 2 * Integer.BYTES;

  /**
   * Gives a whole clip its pixels. Only the file's header is read, and nothing stays open.
   *
   * @param clip the traces at an even rate, from their first frame on
   * @param traces those that were read together with the file
   */
  public static Frames attach(Frames clip, Traces traces, Path path) {
    CropFile file = open(path);
    if (file.frames != traces.length()) {
      throw damaged(path, "holds " + file.frames + " crops for " + traces.length() + " frames");
    }
    return clip.withPixels(
        Pixels.of(file.side, clip.length(), new EvenCrops(file, traces, clip.rateHz())));
  }

  /** The size of a file with this many frames. */
  public static long bytes(CropSettings crop, long frames) {
    return HEADER_BYTES + frames * crop.frameBytes();
  }

  /**
   * Reads the header.
   *
   * @throws InputException if this is no whole crop file of this version
   */
  public static CropFile open(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] header = in.readNBytes(HEADER_BYTES);
      if (header.length < HEADER_BYTES
          || !Arrays.equals(MAGIC, Arrays.copyOf(header, MAGIC.length))) {
        throw damaged(path, "is not a file of crops");
      }
      ByteBuffer numbers = ByteBuffer.wrap(header).position(MAGIC.length);
      int version = numbers.getInt();
      int side = numbers.getInt();
      if (version != VERSION) {
        throw damaged(path, "has crops of format " + version + ", not " + VERSION);
      }
      long body = Files.size(path) - HEADER_BYTES;
      if (side < 1 || side > CropSettings.MAX_SIDE || body % frameBytes(side) != 0) {
        throw damaged(path, "is cut short or damaged");
      }
      return new CropFile(path, side, Math.toIntExact(body / frameBytes(side)));
    } catch (IOException e) {
      throw IoFailure.of("read", path, e);
    }
  }

  static byte[] header(int side) {
    return ByteBuffer.allocate(HEADER_BYTES).put(MAGIC).putInt(VERSION).putInt(side).array();
  }

  static int frameBytes(int side) {
    return 3 * side * side;
  }

  long offset(int frame) {
    return HEADER_BYTES + (long) frame * frameBytes(side);
  }

  private static InputException damaged(Path path, String problem) {
    return new InputException(path, problem + "; delete its folder, and it is cut again");
  }
}
