package org.pulsebench.internal.crops;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.pulsebench.api.Pixels;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.files.IoFailure;

/**
 * Moves crops from the camera's clock to an even rate as they are read.
 *
 * <p>Each pixel runs in straight lines through the frames that show skin, and is held beyond the
 * first and last. A sample is that line's value at its time. From a faster camera it is the line's
 * mean over one interval of the new rate, so that no frame's light is thrown away.
 */
final class EvenCrops implements Pixels.Loader {
  /** Up to this ratio, the camera's rate counts as the protocol's, as it does for traces. */
  private static final double SAME_RATE = 1.05;

  /** Rounded stamps must not cost a second read. */
  private static final double MIN_WEIGHT = 1e-4;

  private final CropFile file;
  private final double rateHz;
  private final int[] frames;
  private final double[] times;

  /** Half the time that a sample is averaged over. */
  private final double reachSeconds;

  EvenCrops(CropFile file, Traces traces, double rateHz) {
    double[] all = traces.timesSeconds();
    this.file = file;
    this.rateHz = rateHz;
    frames = IntStream.range(0, all.length).filter(i -> traces.tracked()[i]).toArray();
    times = Arrays.stream(frames).mapToDouble(i -> all[i]).toArray();
    boolean faster = all.length > 1 && (all.length - 1) / all[all.length - 1] > SAME_RATE * rateHz;
    reachSeconds = faster ? 0.5 / rateHz : 0;
  }

  /** The file is opened for each call: a mapping would count as memory, and could not be closed. */
  @Override
  public void load(int from, int count, float[] out, int offset) {
    int area = file.side() * file.side();
    Arrays.fill(out, offset, offset + 3 * count * area, frames.length == 0 ? Float.NaN : 0);
    byte[] crop = new byte[3 * area];
    try (RandomAccessFile in = new RandomAccessFile(file.path().toFile(), "r")) {
      int held = -1;
      for (int sample = 0; sample < count && frames.length > 0; sample++) {
        Blend blend = blend((from + sample) / rateHz);
        for (int i = 0; i < blend.weights.length; i++) {
          if (blend.weights[i] == 0) {
            continue;
          }
          if (held != blend.first + i) {
            held = blend.first + i;
            in.seek(file.offset(frames[held]));
            in.readFully(crop);
          }
          for (int colour = 0; colour < 3; colour++) {
            int at = offset + (colour * count + sample) * area;
            add(crop, colour * area, area, (float) blend.weights[i], out, at);
          }
        }
      }
    } catch (IOException e) {
      throw IoFailure.of("read", file.path(), e);
    }
  }

  /** The shares of some successive frames in one sample. */
  private record Blend(int first, double[] weights) {}

  private Blend blend(double seconds) {
    double start = clamped(seconds - reachSeconds);
    double end = clamped(seconds + reachSeconds);
    int first = lastUpTo(start);
    int last = Math.min(times.length - 1, lastUpTo(end) + 1);
    double[] weights = new double[last - first + 1];
    for (int i = first; i < last; i++) {
      double from = Math.max(start, times[i]);
      double to = Math.min(end, times[i + 1]);
      double length = start == end ? 1 : to - from;
      if (length > 0) {
        double along = ((from + to) / 2 - times[i]) / (times[i + 1] - times[i]);
        weights[i - first] += length * (1 - along);
        weights[i + 1 - first] += length * along;
      }
    }
    if (first == last) {
      weights[0] = 1;
    }
    double all = Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> weights[i] < MIN_WEIGHT * all ? 0 : weights[i]);
    double kept = Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> weights[i] / kept);
    return new Blend(first, weights);
  }

  private double clamped(double seconds) {
    return Math.max(times[0], Math.min(times[times.length - 1], seconds));
  }

  private int lastUpTo(double seconds) {
    int found = Arrays.binarySearch(times, seconds);
    int index = found >= 0 ? found : -found - 2;
    while (index + 1 < times.length && times[index + 1] == times[index]) {
      index++;
    }
    return index;
  }

  private static void add(byte[] crop, int from, int count, float weight, float[] out, int at) {
    for (int i = 0; i < count; i++) {
      out[at + i] += weight * (crop[from + i] & 0xff);
    }
  }
}
