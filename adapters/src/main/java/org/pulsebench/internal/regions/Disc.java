package org.pulsebench.internal.regions;

/** A circle's centre and radius, in pixels. */
record Disc(double x, double y, double radius) {
  /** The disc after going a share of the way to a target. */
  Disc towards(Disc target, double share) {
    return new Disc(
        x + share * (target.x - x),
        y + share * (target.y - y),
        radius + share * (target.radius - radius));
  }

  double distanceTo(Disc other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  /** The largest upright square inside. */
  Box square() {
    double half = radius / Math.sqrt(2);
    return new Box(x - half, y - half, x + half, y + half);
  }
}
