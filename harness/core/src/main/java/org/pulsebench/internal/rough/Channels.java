package org.pulsebench.internal.rough;

import org.pulsebench.api.Band;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.BandPass;
import org.pulsebench.internal.signal.Samples;

/** Steps that the rough methods share. */
final class Channels {
  /** Relative changes of colour below this are rounding error, and must not pass for a pulse. */
  private static final double ROUNDING = 1e-11;

  private Channels() {}

  /** A channel over its own mean, minus 1. A black channel gives zeros. */
  static double[] relative(double[] channel) {
    double mean = Samples.mean(channel);
    double gain = 1 / level(channel, mean);
    double[] out = new double[channel.length];
    for (int i = 0; i < out.length; i++) {
      out[i] = (channel[i] - mean) * gain;
    }
    return out;
  }

  /** What a channel is divided by: its mean, or 1 for a trace that is black or already centred. */
  static double level(double[] channel, double mean) {
    return channel.length > 0 && mean > 1e-3 * Math.abs(channel[0] - mean) ? mean : 1;
  }

  static double[] mix(Rgb colours, double red, double green, double blue) {
    double[] out = new double[colours.length()];
    for (int i = 0; i < out.length; i++) {
      out[i] = red * colours.red()[i] + green * colours.green()[i] + blue * colours.blue()[i];
    }
    return out;
  }

  /** The 3 x 3 matrix of the channels' inner products. */
  static double[][] products(Rgb colours) {
    double[][] channels = {colours.red(), colours.green(), colours.blue()};
    double[][] products = new double[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j <= i; j++) {
        products[i][j] = Samples.dot(channels[i], channels[j]);
        products[j][i] = products[i][j];
      }
    }
    return products;
  }

  /** Minus the green that is left when a colour is projected out, relative to that colour. */
  static double[] greenAcross(Rgb colours, double[] colour) {
    double square = Samples.dot(colour, colour);
    if (!(square > 0)) {
      return new double[colours.length()];
    }
    double gain = 1 / Math.sqrt(square);
    double share = colour[1] / square;
    return mix(
        colours,
        gain * share * colour[0],
        gain * (share * colour[1] - 1),
        gain * share * colour[2]);
  }

  /** The waveform of relative changes of colour, band-passed if asked. */
  static Signal finish(double[] pulse, double rateHz, Band band, boolean bandPass) {
    Signal signal = new Signal(negligible(pulse) ? new double[pulse.length] : pulse, rateHz);
    return bandPass ? BandPass.pulse(signal, band) : signal;
  }

  static boolean negligible(double[] relative) {
    for (double sample : relative) {
      if (!(Math.abs(sample - relative[0]) < ROUNDING)) {
        return false;
      }
    }
    return true;
  }
}
