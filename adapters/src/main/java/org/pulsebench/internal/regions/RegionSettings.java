package org.pulsebench.internal.regions;

import org.pulsebench.api.Setting;

/** Where in the picture the skin is. Pixels count from the top left of the upright frame. */
public record RegionSettings(
    @Setting("How skin is found: a tracked face, a tracked palm, the whole frame, or a rectangle.")
        Type type,
    @Setting(value = "The rectangle's left edge, in pixels.", min = 0) int x,
    @Setting(value = "The rectangle's top edge, in pixels.", min = 0) int y,
    @Setting(value = "The rectangle's width, in pixels.", min = 0) int width,
    @Setting(value = "The rectangle's height, in pixels.", min = 0) int height) {

  public static final RegionSettings FACE = new RegionSettings(Type.FACE, 0, 0, 0, 0);
  public static final RegionSettings PALM = new RegionSettings(Type.PALM, 0, 0, 0, 0);
  public static final RegionSettings FRAME = new RegionSettings(Type.FRAME, 0, 0, 0, 0);

  /** The ways of finding skin. */
  public enum Type {
    FACE,
    PALM,
    FRAME,
    RECTANGLE
  }

  public RegionSettings {
    if (type == Type.RECTANGLE && (x < 0 || y < 0 || width < 1 || height < 1)) {
      throw new IllegalArgumentException(
          "a rectangle needs a width and a height of at least 1, and x and y of at least 0");
    }
    if (type != Type.RECTANGLE && (x != 0 || y != 0 || width != 0 || height != 0)) {
      throw new IllegalArgumentException("x, y, width and height need type: rectangle");
    }
  }

  public static RegionSettings rectangle(int x, int y, int width, int height) {
    return new RegionSettings(Type.RECTANGLE, x, y, width, height);
  }
}
