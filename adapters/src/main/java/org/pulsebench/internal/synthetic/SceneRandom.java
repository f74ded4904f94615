package org.pulsebench.internal.synthetic;

import java.util.HexFormat;
import java.util.Random;
import org.pulsebench.internal.files.Hasher;

/** A seeded source of the random quantities and random processes that a scene is made of. */
final class SceneRandom {
  private final Random random;

  /** Each key has a stream of its own, so that one setting does not reshuffle the rest. */
  SceneRandom(long seed, String key) {
    String digest = new Hasher().add(seed).add(key).hex();
    random = new Random(HexFormat.fromHexDigitsToLong(digest, 0, 16));
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  double normal() {
    return random.nextGaussian();
  }

  double phase() {
    return between(0, 2 * Math.PI);
  }

  /** Noise of unit variance that forgets its past in the given time, at any frame rate. */
  double[] drift(double[] timesSeconds, double memorySeconds) {
    double[] values = new double[timesSeconds.length];
    double kept = Math.exp(-meanStep(timesSeconds) / memorySeconds);
    double fresh = Math.sqrt(1 - kept * kept);
    double value = normal();
    for (int i = 0; i < values.length; i++) {
      value = kept * value + fresh * normal();
      values[i] = value;
    }
    return values;
  }

  /** A drift without sharp corners, as things with mass move. */
  double[] sway(double[] timesSeconds, double memorySeconds) {
    double[] values = drift(timesSeconds, memorySeconds);
    double kept = Math.exp(-meanStep(timesSeconds) / memorySeconds);
    for (int i = 1; i < values.length; i++) {
      values[i] = kept * values[i - 1] + (1 - kept) * Math.sqrt(2) * values[i];
    }
    return values;
  }

  private static double meanStep(double[] times) {
    return (times[times.length - 1] - times[0]) / (times.length - 1);
  }
}
