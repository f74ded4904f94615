package org.pulsebench.internal.rough;

import org.pulsebench.api.Band;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Samples;

/**
 * Orthogonal matrix image transformation (Álvarez Casado and Bordallo López 2023). It projects out
 * the first vector of the colours' QR decomposition, which is the first frame's colour.
 */
public final class Omit implements RoughMethod<Filtering> {
  @Override
  public String name() {
    return "omit";
  }

  @Override
  public String description() {
    return "Orthogonal matrix image transformation (Alvarez Casado 2023)";
  }

  @Override
  public Filtering defaults() {
    return Filtering.DEFAULT;
  }

  @Override
  public Signal extract(Rgb colours, double rateHz, Band band, Filtering settings) {
    return Channels.finish(
        Channels.greenAcross(colours, firstColour(colours)), rateHz, band, settings.bandPass());
  }

  /** A black frame has no direction, so the first that is not black stands in. */
  private static double[] firstColour(Rgb colours) {
    for (int i = 0; i < colours.length(); i++) {
      double[] colour = {colours.red()[i], colours.green()[i], colours.blue()[i]};
      if (Samples.dot(colour, colour) > 0) {
        return colour;
      }
    }
    return new double[3];
  }
}
