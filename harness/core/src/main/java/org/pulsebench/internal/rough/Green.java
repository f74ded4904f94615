package org.pulsebench.internal.rough;

import java.util.Arrays;
import org.pulsebench.api.Band;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.Signal;

/** The green channel over its mean (Verkruysse et al. 2008), negated: more blood is darker. */
public final class Green implements RoughMethod<Filtering> {
  @Override
  public String name() {
    return "green";
  }

  @Override
  public String description() {
    return "The green channel over its mean (Verkruysse 2008)";
  }

  @Override
  public Filtering defaults() {
    return Filtering.DEFAULT;
  }

  @Override
  public Signal extract(Rgb colours, double rateHz, Band band, Filtering settings) {
    double[] green = Channels.relative(colours.green());
    Arrays.setAll(green, i -> -green[i]);
    return Channels.finish(green, rateHz, band, settings.bandPass());
  }
}
