package org.pulsebench.api;

import java.util.function.UnaryOperator;

/** A skin region's mean colour in each frame, from 0 to 255 for 8-bit video. */
public record Rgb(double[] red, double[] green, double[] blue) {
  public Rgb {
    if (red.length != green.length || red.length != blue.length) {
      throw new IllegalArgumentException("the colour channels differ in length");
    }
  }

  public int length() {
    return green.length;
  }

  /** Applies one operation to each channel. */
  public Rgb map(UnaryOperator<double[]> operation) {
    return new Rgb(operation.apply(red), operation.apply(green), operation.apply(blue));
  }
}
