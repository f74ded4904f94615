package org.pulsebench.internal.video;

/** An image on the heap: rows from the top, three bytes a pixel in the order red, green, blue. */
public record Picture(int width, int height, byte[] rgb) {
  public Picture {
    if (width < 1 || height < 1 || rgb.length != 3L * width * height) {
      throw new IllegalArgumentException(
          rgb.length + " bytes are not a picture of " + width + " x " + height);
    }
  }
}
