package org.pulsebench.internal.bench;

import java.util.List;
import java.util.Random;
import org.pulsebench.internal.signal.Fourier;

/** One power spectrum. */
final class FftWorkload implements Workload {
  /** The sizes for 10 s at 30 Hz, 10 s at 60 Hz, 10 s at 100 Hz and 20 s at 100 Hz. */
  static final List<String> SIZES = List.of("1024", "2048", "4096", "8192");

  private final Fourier fourier;
  private final double[] samples;
  private final double[] power;

  FftWorkload(int size) {
    fourier = new Fourier(size);
    samples = new Random(1).doubles(size, -1, 1).toArray();
    power = new double[fourier.bins()];
  }

  @Override
  public double[] call() {
    fourier.power(samples, power);
    return power;
  }

  @Override
  public void describe(WorkloadArrays arrays) {
    arrays.put("input", samples);
    arrays.put("output", call());
  }
}
