package org.pulsebench.api;

/**
 * A square picture to be cut from each frame, around the region that the traces are read from.
 *
 * @param side its width and height in pixels
 * @param margin how far it reaches beyond the region on each side, as a share of the region's size
 * @param still whether the box stays where the skin was first found, and does not follow it
 */
public record CropSettings(int side, double margin, boolean still) {
  public static final int MAX_SIDE = 512;
  public static final double MAX_MARGIN = 2;
  public static final CropSettings DEFAULTS = new CropSettings(72, 0.1, false);

  public CropSettings {
    if (side < 1 || side > MAX_SIDE) {
      throw new IllegalArgumentException(
          "a crop's size must be from 1 to " + MAX_SIDE + " pixels, not " + side);
    }
    if (!(margin >= 0 && margin <= MAX_MARGIN)) {
      throw new IllegalArgumentException(
          "a crop's margin must be from 0 to " + MAX_MARGIN + ", not " + margin);
    }
  }

  /** The size of one frame's crop in 8-bit RGB. */
  public int frameBytes() {
    return 3 * side * side;
  }
}
