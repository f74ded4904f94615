package org.example.pulse;

import java.util.Arrays;
import org.pulsebench.api.Band;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.Setting;
import org.pulsebench.api.Signal;

/** Red minus green. A change of light moves both alike, while blood absorbs mostly green. */
public final class GreenRed implements RoughMethod<GreenRed.Settings> {
  /** In a spec: {@code rough: {type: green-red, red_weight: 0.8}}. */
  public record Settings(
      @Setting(value = "How much of the red channel is used.", min = 0, max = 2)
          double redWeight) {}

  @Override
  public String name() {
    return "green-red";
  }

  @Override
  public String description() {
    return "Red minus green, each over its mean";
  }

  @Override
  public Settings defaults() {
    return new Settings(1);
  }

  @Override
  public Signal extract(Rgb colours, double rateHz, Band band, Settings settings) {
    Rgb change = colours.map(GreenRed::relativeChange);
    double[] wave = new double[colours.length()];
    Arrays.setAll(wave, i -> settings.redWeight() * change.red()[i] - change.green()[i]);
    return new Signal(wave, rateHz);
  }

  private static double[] relativeChange(double[] channel) {
    double mean = Arrays.stream(channel).average().orElse(0);
    return Arrays.stream(channel).map(value -> mean == 0 ? 0 : value / mean - 1).toArray();
  }
}
