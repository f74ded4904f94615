package org.pulsebench.internal.rough;

import java.util.Arrays;
import org.pulsebench.api.Band;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.Setting;
import org.pulsebench.api.Signal;

/** Two chrominance signals, balanced so that motion cancels (de Haan and Jeanne 2013). */
public final class Chrom implements RoughMethod<Chrom.Settings> {
  /** The settings of {@code chrom}. */
  public record Settings(
      @Setting(value = "The Hann windows in which the balance is set; 0 sets it once.", min = 0)
          double windowSeconds) {}

  @Override
  public String name() {
    return "chrom";
  }

  @Override
  public String description() {
    return "Balanced chrominance signals (de Haan 2013)";
  }

  @Override
  public Settings defaults() {
    return new Settings(1.6);
  }

  @Override
  public Signal extract(Rgb colours, double rateHz, Band band, Settings settings) {
    Rgb relative = colours.map(Channels::relative);
    double[] x = Channels.finish(Channels.mix(relative, 3, -2, 0), rateHz, band, true).samples();
    double[] y =
        Channels.finish(Channels.mix(relative, 1.5, 1, -1.5), rateHz, band, true).samples();
    int hop = (int) Math.min(x.length, Math.round(settings.windowSeconds() * rateHz / 2));
    double[] pulse = new double[x.length];
    if (hop < 2) {
      double balance = balance(x, y, 0, x.length);
      Arrays.setAll(pulse, i -> x[i] - balance * y[i]);
    } else {
      overlapAdd(x, y, hop, pulse);
    }
    return Channels.finish(pulse, rateHz, band, false);
  }

  /** Half-overlapping Hann windows sum to 1, so adding them fades one balance into the next. */
  private static void overlapAdd(double[] x, double[] y, int hop, double[] pulse) {
    double[] fade = new double[hop];
    Arrays.setAll(fade, i -> (1 - Math.cos(Math.PI * i / hop)) / 2);
    double current = balanceAround(x, y, 0, hop);
    for (int from = 0; from < x.length; from += hop) {
      double next = balanceAround(x, y, from + hop, hop);
      for (int i = from; i < Math.min(x.length, from + hop); i++) {
        pulse[i] = x[i] - (current + (next - current) * fade[i - from]) * y[i];
      }
      current = next;
    }
  }

  /** A window that would cross an end is moved inwards, so that it keeps its length. */
  private static double balanceAround(double[] x, double[] y, int centre, int hop) {
    int from = Math.max(0, Math.min(centre - hop, x.length - 2 * hop));
    return balance(x, y, from, Math.min(x.length, from + 2 * hop));
  }

  private static double balance(double[] x, double[] y, int from, int to) {
    double sumX = 0;
    double sumY = 0;
    double xx = 0;
    double yy = 0;
    for (int i = from; i < to; i++) {
      sumX += x[i];
      sumY += y[i];
      xx += x[i] * x[i];
      yy += y[i] * y[i];
    }
    double spreadX = xx - sumX * sumX / (to - from);
    double spreadY = yy - sumY * sumY / (to - from);
    return spreadX > 0 && spreadY > 0 ? Math.sqrt(spreadX / spreadY) : 0;
  }
}
