package org.pulsebench.internal.rough;

import java.util.Arrays;
import org.pulsebench.api.Band;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.BandPass;
import org.pulsebench.internal.signal.Detrend;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.internal.signal.Spectrum;

/** The independent component of the colours that has the sharpest pulse (Poh et al. 2011). */
public final class Ica implements RoughMethod<Filtering> {
  @Override
  public String name() {
    return "ica";
  }

  @Override
  public String description() {
    return "The most periodic independent component, by JADE (Poh 2011)";
  }

  @Override
  public Filtering defaults() {
    return Filtering.DEFAULT;
  }

  @Override
  public Signal extract(Rgb colours, double rateHz, Band band, Filtering settings) {
    Rgb level = colours.map(channel -> standardised(channel, rateHz, band));
    double[] best = new double[colours.length()];
    double bestSharpness = 0;
    for (double[] source : Jade.separate(level)) {
      Spectrum spectrum = Spectrum.of(new Signal(source, rateHz), 0);
      // Sources have one variance, so a peak's power is also its share.
      double sharpness = spectrum.powerAt(spectrum.peakHz(band.lowHz(), band.highHz()));
      if (sharpness > bestSharpness) {
        bestSharpness = sharpness;
        best = source;
      }
    }
    // Separation leaves the sign open. More blood darkens the green channel.
    double sign = Samples.dot(best, level.green()) > 0 ? -1 : 1;
    double[] pulse = Arrays.stream(best).map(sample -> sign * sample).toArray();
    return Channels.finish(pulse, rateHz, band, settings.bandPass());
  }

  private static double[] standardised(double[] channel, double rateHz, Band band) {
    Signal relative = new Signal(Channels.relative(channel), rateHz);
    double[] level = Detrend.smoothnessPrior(relative, BandPass.lowCornerHz(band)).samples();
    return Channels.negligible(level) ? new double[level.length] : Samples.standardised(level);
  }
}
