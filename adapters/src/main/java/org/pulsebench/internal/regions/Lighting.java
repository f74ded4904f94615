package org.pulsebench.internal.regions;

import org.pulsebench.internal.video.Frame;

/** What lights a frame, which decides how a palm is sought in it. */
enum Lighting {
  /** Nothing can be seen. */
  NONE,
  /** All that is lit is green, as in the palm paper's box. */
  GREEN,
  ORDINARY;

  private static final int POINTS_A_SIDE = 32;

  /** Green counts as lit from here, and other colours from the higher level. */
  private static final float MIN_GREEN_LEVEL = 16;

  private static final float MIN_OTHER_LEVEL = 40;

  /** What is this dim beside the brightest green is the dark, whatever its colour. */
  private static final float DARK_SHARE = 0.3f;

  /** A camera's red and blue pixels see some of a green lamp, the more when green is clipped. */
  private static final float MAX_RED_SHARE = 0.6f;

  private static final float MAX_BLUE_SHARE = 0.75f;

  /** Glints and pilot lamps, as a share of the green or the dark points, whichever are fewer. */
  private static final double STRAY_SHARE = 0.1;

  private static final int STRAY_POINTS = 2;

  static Lighting of(Frame frame) {
    float[][] rgb = new float[Frame.CHANNELS][POINTS_A_SIDE];
    float[] others = new float[POINTS_A_SIDE * POINTS_A_SIDE];
    double step = (double) frame.width() / POINTS_A_SIDE;
    int green = 0;
    float brightest = 0;
    for (int row = 0; row < POINTS_A_SIDE; row++) {
      double y = (row + 0.5) * frame.height() / POINTS_A_SIDE;
      frame.interpolate(new Frame.Line(step / 2, y, step, 0), rgb);
      for (int i = 0; i < POINTS_A_SIDE; i++) {
        float level = rgb[1][i];
        if (level > MIN_GREEN_LEVEL
            && rgb[0][i] < MAX_RED_SHARE * level
            && rgb[2][i] < MAX_BLUE_SHARE * level) {
          green++;
          brightest = Math.max(brightest, level);
        } else {
          others[row * POINTS_A_SIDE + i] = Math.max(level, Math.max(rgb[0][i], rgb[2][i]));
        }
      }
    }
    int other = 0;
    for (float level : others) {
      other += level > Math.max(MIN_OTHER_LEVEL, DARK_SHARE * brightest) ? 1 : 0;
    }
    int dark = others.length - green - other;
    // A hand before a green screen has few points too, but nothing around it is dark.
    if (other > STRAY_POINTS + STRAY_SHARE * Math.min(green, dark)) {
      return ORDINARY;
    }
    return green > 0 ? GREEN : NONE;
  }
}
