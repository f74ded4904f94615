package org.pulsebench.internal.rough;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.pulsebench.api.Band;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.Setting;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Samples;

/**
 * The mix of least variance that passes the blood-volume pulse's colour signature unchanged (de
 * Haan and van Leest 2014).
 */
public final class Pbv implements RoughMethod<Pbv.Settings> {
  /** Keeps the covariance invertible when the channels move together. */
  private static final double RIDGE = 1e-6;

  /** The settings of {@code pbv}. */
  public record Settings(
      @Setting(value = "The pulse's relative strength in red, green and blue.", min = 0)
          List<Double> signature) {
    public Settings {
      signature = List.copyOf(signature);
      if (signature.size() != 3 || signature.stream().noneMatch(strength -> strength > 0)) {
        throw new IllegalArgumentException(
            "signature needs three numbers, not all zero, but is " + signature);
      }
    }
  }

  @Override
  public String name() {
    return "pbv";
  }

  @Override
  public String description() {
    return "The blood-volume pulse's colour signature (de Haan 2014)";
  }

  @Override
  public Settings defaults() {
    return new Settings(List.of(0.33, 0.77, 0.53));
  }

  @Override
  public Signal extract(Rgb colours, double rateHz, Band band, Settings settings) {
    Rgb filtered =
        colours.map(
            channel -> Channels.finish(Channels.relative(channel), rateHz, band, true).samples());
    RealMatrix products = MatrixUtils.createRealMatrix(Channels.products(filtered));
    double energy = products.getTrace();
    if (!(energy > 0)) {
      return new Signal(new double[colours.length()], rateHz);
    }
    RealMatrix covariance =
        products
            .scalarMultiply(1 / energy)
            .add(MatrixUtils.createRealIdentityMatrix(3).scalarMultiply(RIDGE));
    double[] signature = settings.signature().stream().mapToDouble(Double::doubleValue).toArray();
    double[] weights =
        new LUDecomposition(covariance).getSolver().solve(new ArrayRealVector(signature)).toArray();
    double gain = -1 / Samples.dot(weights, signature);
    return new Signal(
        Channels.mix(filtered, gain * weights[0], gain * weights[1], gain * weights[2]), rateHz);
  }
}
