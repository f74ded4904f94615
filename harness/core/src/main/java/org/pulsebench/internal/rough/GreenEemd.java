package org.pulsebench.internal.rough;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pulsebench.api.Band;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.Setting;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Samples;

/** The palm paper's input: the green channel, negated, without the slow modes of its EEMD. */
public final class GreenEemd implements RoughMethod<GreenEemd.Settings> {
  /** The settings of {@code green-eemd}. */
  public record Settings(
      @Setting(value = "How many noisy copies are decomposed and averaged.", min = 1, max = 10000)
          int trials,
      @Setting(value = "The added noise's standard deviation, as a share of the range.", min = 0)
          double noiseWidth,
      @Setting(value = "The most modes that are extracted.", min = 1, max = 32) int maxModes,
      @Setting(value = "How often each mode is sifted.", min = 1, max = 1000) int siftings,
      @Setting(value = "Modes with fewer extrema a second are baseline, and are dropped.", min = 0)
          double minExtremaPerSecond,
      @Setting("Seeds the added noise.") long seed) {}

  @Override
  public String name() {
    return "green-eemd";
  }

  @Override
  public String description() {
    return "The green channel without its baseline, by ensemble EMD (the palm GAN's input)";
  }

  @Override
  public Settings defaults() {
    return new Settings(50, 0.01, 8, 10, 0.7, 1);
  }

  @Override
  public Signal extract(Rgb colours, double rateHz, Band band, Settings settings) {
    double[] green = colours.green();
    double[] pulse = new double[green.length];
    Arrays.fill(pulse, Samples.mean(green));
    if (Samples.varies(green)) {
      double leastExtrema = settings.minExtremaPerSecond() * green.length / rateHz;
      Emd emd = new Emd(green.length, settings.siftings());
      for (double[] mode : ensemble(emd, green, settings)) {
        if (emd.countExtrema(mode) >= leastExtrema) {
          Arrays.setAll(pulse, i -> pulse[i] - mode[i]);
        }
      }
    }
    return new Signal(pulse, rateHz);
  }

  private static double[][] ensemble(Emd emd, double[] samples, Settings settings) {
    var range = Arrays.stream(samples).summaryStatistics();
    double noiseSd = settings.noiseWidth() * (range.getMax() - range.getMin());
    SplittableRandom random = new SplittableRandom(settings.seed());
    double[][] modes = new double[settings.maxModes()][samples.length];
    double[] noisy = new double[samples.length];
    for (int trial = 0; trial < settings.trials(); trial++) {
      for (int i = 0; i < noisy.length; i++) {
        noisy[i] = samples[i] + noiseSd * random.nextGaussian();
      }
      emd.addModes(noisy, modes, 1.0 / settings.trials());
    }
    return modes;
  }
}
