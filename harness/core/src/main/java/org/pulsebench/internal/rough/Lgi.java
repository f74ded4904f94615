package org.pulsebench.internal.rough;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.pulsebench.api.Band;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.Signal;

/** Local group invariance (Pilz et al. 2018): green, without the colours' principal direction. */
public final class Lgi implements RoughMethod<Filtering> {
  @Override
  public String name() {
    return "lgi";
  }

  @Override
  public String description() {
    return "Local group invariance (Pilz 2018)";
  }

  @Override
  public Filtering defaults() {
    return Filtering.DEFAULT;
  }

  @Override
  public Signal extract(Rgb colours, double rateHz, Band band, Filtering settings) {
    SingularValueDecomposition parts =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(Channels.products(colours)));
    double brightness = Math.sqrt(parts.getNorm() / colours.length());
    double[] principal = parts.getU().getColumnVector(0).mapMultiply(brightness).toArray();
    return Channels.finish(
        Channels.greenAcross(colours, principal), rateHz, band, settings.bandPass());
  }
}
