package org.pulsebench.internal.synthetic;

import java.util.stream.IntStream;
import org.pulsebench.internal.video.Picture;

/** A green-lit hand in the dark, of any size, for a simulated camera. Any thread may use it. */
public final class DrawnPalm {
  private static final double[] SKIN = {16, 165, 21};

  /** The share of green light that a beat absorbs. */
  private static final double PULSE_DEPTH = 0.01;

  private final int width;
  private final int height;
  private final Drawing hand;
  private final byte[] resting;

  /** The drawing's pixels that show skin, and where each one's green lies in a picture. */
  private final int[] skin;

  private final int[] greens;

  /** The hand fills the shorter side, which should be 48 pixels or more. */
  public DrawnPalm(int width, int height) {
    this.width = width;
    this.height = height;
    int side = Math.min(width, height);
    int corner = (height - side) / 2 * width + (width - side) / 2;
    hand = Drawing.palm(side);
    int[] places =
        IntStream.range(0, side * side)
            .map(i -> 3 * (corner + i / side * width + i % side))
            .toArray();
    resting = new byte[3 * width * height];
    for (int pixel = 0; pixel < places.length; pixel++) {
      for (int channel = 0; channel < 3; channel++) {
        resting[places[pixel] + channel] = hand.level(SKIN[channel], pixel, channel);
      }
    }
    skin = IntStream.range(0, places.length).filter(hand::isSkin).toArray();
    greens = IntStream.of(skin).map(pixel -> places[pixel] + 1).toArray();
  }

  /** A new picture at a blood volume: about 0 between beats and 1 at a peak, which is darker. */
  public Picture picture(double volume) {
    byte[] rgb = resting.clone();
    double green = Math.max(0, SKIN[1] * (1 - PULSE_DEPTH * volume));
    for (int i = 0; i < skin.length; i++) {
      rgb[greens[i]] = hand.level(green, skin[i], 1);
    }
    return new Picture(width, height, rgb);
  }
}
