package org.pulsebench.internal.rough;

import org.pulsebench.api.Band;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.Setting;
import org.pulsebench.api.Signal;

/**
 * The plane orthogonal to the skin (Wang et al. 2017), negated to rise with blood volume.
 *
 * <p>Each sliding window's output is a weighted sum of the three channels, and its weights follow
 * from running sums. Overlap-adding the weights instead of the outputs takes linear time.
 */
public final class Pos implements RoughMethod<Pos.Settings> {
  /** The settings of {@code pos}. */
  public record Settings(
      @Setting(value = "The length of the sliding window.", min = 0.2) double windowSeconds,
      @Setting(Filtering.DESCRIPTION) boolean bandPass) {}

  @Override
  public String name() {
    return "pos";
  }

  @Override
  public String description() {
    return "Projection on the plane orthogonal to the skin (Wang 2017)";
  }

  @Override
  public Settings defaults() {
    return new Settings(1.6, true);
  }

  @Override
  public Signal extract(Rgb colours, double rateHz, Band band, Settings settings) {
    int length = colours.length();
    int window = (int) Math.min(length, Math.max(2, Math.round(settings.windowSeconds() * rateHz)));
    Rgb relative = colours.map(Channels::relative);
    double[] pulse = new double[length];
    // Row w holds the summed weights of the first w windows: red, green, blue and a constant.
    double[] summed = summedWeights(relative, window);
    for (int i = 0; i < length; i++) {
      int first = Math.max(0, i - window + 1);
      int end = Math.min(i, length - window) + 1;
      double sum =
          (summed[4 * end] - summed[4 * first]) * relative.red()[i]
              + (summed[4 * end + 1] - summed[4 * first + 1]) * relative.green()[i]
              + (summed[4 * end + 2] - summed[4 * first + 2]) * relative.blue()[i]
              + (summed[4 * end + 3] - summed[4 * first + 3]);
      pulse[i] = -sum / (end - first);
    }
    return Channels.finish(pulse, rateHz, band, settings.bandPass());
  }

  private static double[] summedWeights(Rgb relative, int window) {
    double[] summed = new double[4 * (relative.length() - window + 2)];
    Moments moments = new Moments();
    for (int i = 0; i < relative.length(); i++) {
      moments.add(relative, i, 1.0 / window);
      if (i >= window - 1) {
        moments.accumulateWeights(summed, 4 * (i - window + 1));
        moments.add(relative, i - window + 1, -1.0 / window);
      }
    }
    return summed;
  }

  /** The means of the channels and of their products over one window. */
  private static final class Moments {
    /** A variance below this is what the running sums leave behind. */
    private static final double RESIDUE = 1e-18;

    private double r;
    private double g;
    private double b;
    private double rr;
    private double gg;
    private double bb;
    private double rg;
    private double rb;
    private double gb;

    void add(Rgb colours, int i, double weight) {
      double red = colours.red()[i];
      double green = colours.green()[i];
      double blue = colours.blue()[i];
      r += weight * red;
      g += weight * green;
      b += weight * blue;
      rr += weight * red * red;
      gg += weight * green * green;
      bb += weight * blue * blue;
      rg += weight * red * green;
      rb += weight * red * blue;
      gb += weight * green * blue;
    }

    void accumulateWeights(double[] summed, int row) {
      double overRed = inverse(1 + r);
      double overGreen = inverse(1 + g);
      double overBlue = inverse(1 + b);
      double first = variance(0, overGreen, -overBlue);
      double second = variance(-2 * overRed, overGreen, overBlue);
      double balance = first > 0 && second > RESIDUE ? Math.sqrt(first / second) : 0;
      double red = -2 * balance * overRed;
      double green = (balance + 1) * overGreen;
      double blue = (balance - 1) * overBlue;
      summed[row + 4] = summed[row] + red;
      summed[row + 5] = summed[row + 1] + green;
      summed[row + 6] = summed[row + 2] + blue;
      summed[row + 7] = summed[row + 3] - (red * r + green * g + blue * b);
    }

    private double variance(double red, double green, double blue) {
      double mean = red * r + green * g + blue * b;
      return red * red * rr
          + green * green * gg
          + blue * blue * bb
          + 2 * (red * green * rg + red * blue * rb + green * blue * gb)
          - mean * mean;
    }

    /** A channel that is black throughout the window carries nothing. */
    private static double inverse(double level) {
      return level > 1e-6 ? 1 / level : 0;
    }
  }
}
