package org.pulsebench.internal.tracking;

/** The map from (x, y) to (xx x + xy y + dx, yx x + yy y + dy). */
public record Affine(double xx, double xy, double dx, double yx, double yy, double dy) {
  double x(double x, double y) {
    return xx * x + xy * y + dx;
  }

  double y(double x, double y) {
    return yx * x + yy * y + dy;
  }

  /** This map applied to the result of another. */
  Affine after(Affine first) {
    return new Affine(
        xx * first.xx + xy * first.yx,
        xx * first.xy + xy * first.yy,
        x(first.dx, first.dy),
        yx * first.xx + yy * first.yx,
        yx * first.xy + yy * first.yy,
        y(first.dx, first.dy));
  }

  /** The factor by which areas grow. */
  double determinant() {
    return xx * yy - xy * yx;
  }

  Affine inverse() {
    double det = determinant();
    return new Affine(
        yy / det,
        -xy / det,
        (xy * dy - yy * dx) / det,
        -yx / det,
        xx / det,
        (yx * dx - xx * dy) / det);
  }
}
