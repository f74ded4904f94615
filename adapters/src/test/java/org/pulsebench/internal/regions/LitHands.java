package org.pulsebench.internal.regions;

import org.pulsebench.internal.video.Picture;
import org.pulsebench.internal.video.Pictures;

/** Drawn hands in green light. */
final class LitHands {
  private LitHands() {}

  /** A hand beside a small bright reflection. */
  static Picture hand(double centre, double level) {
    return Pictures.paint(
        160,
        120,
        (x, y, colour) -> {
          boolean reflection = Math.hypot(x - 150, y - 20) < 5;
          return colour != 1 ? 3 : covers(x - centre, y) ? level : reflection ? 1.5 * level : 3;
        });
  }

  /** A palm of radius 30 around (0, 70), with four fingers and a wrist. */
  static boolean covers(double across, double y) {
    boolean palm = Math.hypot(across, y - 70) < 30;
    boolean finger = y > 8 && y < 70 && Math.abs(across) < 28 && (across + 28) % 15 < 10;
    boolean wrist = y > 70 && y < 120 && Math.abs(across) < 15;
    return palm || finger || wrist;
  }
}
