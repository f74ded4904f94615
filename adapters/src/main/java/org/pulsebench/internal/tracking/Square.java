package org.pulsebench.internal.tracking;

/** A square in a frame: its centre and side in pixels, and how far it is turned clockwise. */
public record Square(double x, double y, double side, double radians) {
  public Square scaled(double factor) {
    return new Square(x, y, factor * side, radians);
  }

  /** Moved towards its own top by a share of its side. */
  public Square raised(double share) {
    double step = share * side;
    return new Square(x + step * Math.sin(radians), y - step * Math.cos(radians), side, radians);
  }

  /** The map to the frame from a picture of this square that is {@code pixels} wide. */
  Affine toFrame(int pixels) {
    double cos = Math.cos(radians) * side / pixels;
    double sin = Math.sin(radians) * side / pixels;
    double half = pixels / 2.0;
    return new Affine(cos, -sin, x - (cos - sin) * half, sin, cos, y - (sin + cos) * half);
  }

  double distanceTo(Square other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  /** Whether two views are closer than those of two heads or hands can be. */
  boolean samePlaceAs(Square other) {
    return distanceTo(other) < Math.max(side, other.side) / 3;
  }
}
