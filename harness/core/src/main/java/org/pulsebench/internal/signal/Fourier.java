package org.pulsebench.internal.signal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Power spectra of one size, computed without allocating. An instance serves one thread. */
public final class Fourier {
  private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();

  static {
    // Recordings are already spread over the cores; JTransforms would start a pool of its own.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private final DoubleFFT_1D plan;
  private final double[] work;

  /** For transforms of {@code size} points, a power of two. */
  public Fourier(int size) {
    if (size < 2 || Integer.bitCount(size) != 1) {
      throw new IllegalArgumentException("the size must be a power of two, not " + size);
    }
    plan = PLANS.computeIfAbsent(size, points -> new DoubleFFT_1D(points));
    work = new double[size];
  }

  /** The least size that holds some samples. */
  public static int sizeFor(int samples) {
    return Integer.highestOneBit(Math.max(1, samples - 1)) * 2;
  }

  public int bins() {
    return work.length / 2 + 1;
  }

  /** Writes the squared magnitudes of the zero-padded samples into {@link #bins} places. */
  public void power(double[] samples, double[] power) {
    if (samples.length > work.length) {
      throw new IllegalArgumentException(
          samples.length + " samples do not fit a transform of " + work.length + " points");
    }
    System.arraycopy(samples, 0, work, 0, samples.length);
    Arrays.fill(work, samples.length, work.length, 0);
    plan.realForward(work);
    int half = work.length / 2;
    power[0] = work[0] * work[0];
    power[half] = work[1] * work[1];
    for (int bin = 1; bin < half; bin++) {
      power[bin] = work[2 * bin] * work[2 * bin] + work[2 * bin + 1] * work[2 * bin + 1];
    }
  }
}
