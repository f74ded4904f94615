package org.pulsebench.internal.models.features;

import org.pulsebench.api.CropSettings;
import org.pulsebench.api.Setting;

/** How frames become a network's input. */
public record PixelSettings(
    @Setting(value = "The side of the square crop.", min = 1, max = CropSettings.MAX_SIDE) int size,
    @Setting("How the values of a window are scaled.") Scaling scaling,
    @Setting(
            value = "How far the crop reaches beyond the region on each side, as a share of it.",
            min = 0,
            max = CropSettings.MAX_MARGIN)
        double margin,
    @Setting("Keeps the box where the skin was first found, and does not track it.")
        boolean still) {

  public static final PixelSettings DEFAULTS =
      new PixelSettings(
          CropSettings.DEFAULTS.side(),
          Scaling.RAW,
          CropSettings.DEFAULTS.margin(),
          CropSettings.DEFAULTS.still());

  /** Each is taken over all channels, frames and pixels of a window. */
  public enum Scaling {
    /** From 0 to 255. */
    RAW,
    /** Mean 0 and deviation 1. */
    STANDARD,
    /** (next - this) / (next + this), with deviation 1 and a last frame of zeros. */
    DIFFERENCE
  }

  public CropSettings crop() {
    return new CropSettings(size, margin, still);
  }
}
