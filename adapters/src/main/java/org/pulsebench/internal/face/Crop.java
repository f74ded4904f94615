package org.pulsebench.internal.face;

/** A square in a frame: its centre and side in pixels, and how far it is turned clockwise. */
record Crop(double x, double y, double side, double radians) {
  /** A face's crop is this many times the face, the margin that Face Mesh was trained with. */
  static final double FACE_MARGIN = 1.5;

  /** The map to the frame from a picture of this square that is {@code pixels} wide. */
  Affine toFrame(int pixels) {
    double cos = Math.cos(radians) * side / pixels;
    double sin = Math.sin(radians) * side / pixels;
    double half = pixels / 2.0;
    return new Affine(cos, -sin, x - (cos - sin) * half, sin, cos, y - (sin + cos) * half);
  }

  double distanceTo(Crop other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  /** Whether two faces' crops are closer than two heads can be. */
  boolean samePlaceAs(Crop other) {
    return distanceTo(other) < Math.max(side, other.side) / FACE_MARGIN / 2;
  }
}
