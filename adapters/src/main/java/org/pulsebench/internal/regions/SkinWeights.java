package org.pulsebench.internal.regions;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Averages the cells of a face by how much each looks like skin. Hair, beards, glasses and
 * background carry noise but no pulse, and the cells beside them turn motion into noise.
 *
 * <p>Skin is whatever the median of this face is, so no tone or light is assumed. Weights change
 * only over seconds: one that followed each frame would react to the pulse itself.
 */
final class SkinWeights {
  private static final double UPDATE_SECONDS = 0.095;
  private static final double EASE_SECONDS = 1;

  /** How far skin strays from its median in chromaticity, a colour's share of the three. */
  private static final double HUE_SPREAD = 0.02;

  /** A cell half as bright as the median keeps an eighth of its weight. */
  private static final int DARKNESS_POWER = 3;

  /** Keeps the mean defined when nothing looks like skin, as in a black frame. */
  private static final double FLOOR = 1e-9;

  private final int side;
  private final double[] weights;
  private final double[] targets;
  private double updateSeconds = Double.NEGATIVE_INFINITY;
  private double lastSeconds = Double.NEGATIVE_INFINITY;

  /** Weights for a square of cells, row by row. */
  SkinWeights(int side) {
    this.side = side;
    weights = new double[side * side];
    targets = new double[side * side];
  }

  /** The weighted mean of the cells' colours; only cells centred in {@code face} gain weight. */
  MeanColour mean(double seconds, Region face, Lattice cells, List<MeanColour> colours) {
    if (seconds - updateSeconds >= UPDATE_SECONDS) {
      updateSeconds = seconds;
      aim(face, cells, colours);
    }
    double share = -Math.expm1((lastSeconds - seconds) / EASE_SECONDS);
    lastSeconds = seconds;
    double total = 0;
    double red = 0;
    double green = 0;
    double blue = 0;
    for (int i = 0; i < weights.length; i++) {
      weights[i] += share * (targets[i] - weights[i]);
      total += weights[i];
      red += weights[i] * colours.get(i).red();
      green += weights[i] * colours.get(i).green();
      blue += weights[i] * colours.get(i).blue();
    }
    return new MeanColour(red / total, green / total, blue / total);
  }

  private void aim(Region face, Lattice cells, List<MeanColour> colours) {
    int[] inside =
        IntStream.range(0, cells.cells()).filter(i -> cells.centredIn(face, i)).toArray();
    double[] likeness = likeness(colours, inside);
    Arrays.fill(targets, FLOOR);
    for (int cell : inside) {
      targets[cell] += likeness[cell] * Math.sqrt(worstNeighbour(likeness, cell));
    }
  }

  private static double[] likeness(List<MeanColour> colours, int[] inside) {
    double red = median(inside, i -> colours.get(i).red() / sum(colours.get(i)));
    double green = median(inside, i -> colours.get(i).green() / sum(colours.get(i)));
    double level = median(inside, i -> colours.get(i).green()) + FLOOR;
    double[] likeness = new double[colours.size()];
    for (int i = 0; i < likeness.length; i++) {
      MeanColour colour = colours.get(i);
      double dr = colour.red() / sum(colour) - red;
      double dg = colour.green() / sum(colour) - green;
      double squaredDistance = dr * dr + dg * dg + (dr + dg) * (dr + dg);
      likeness[i] =
          Math.exp(-squaredDistance / (2 * HUE_SPREAD * HUE_SPREAD))
              * Math.pow(Math.min(1, colour.green() / level), DARKNESS_POWER);
    }
    return likeness;
  }

  private double worstNeighbour(double[] likeness, int cell) {
    int row = cell / side;
    int column = cell % side;
    return Math.min(
        Math.min(
            likeness[row > 0 ? cell - side : cell], likeness[row < side - 1 ? cell + side : cell]),
        Math.min(
            likeness[column > 0 ? cell - 1 : cell], likeness[column < side - 1 ? cell + 1 : cell]));
  }

  private static double sum(MeanColour colour) {
    return colour.red() + colour.green() + colour.blue() + FLOOR;
  }

  private static double median(int[] cells, IntToDoubleFunction value) {
    double[] values = new double[cells.length];
    Arrays.setAll(values, i -> value.applyAsDouble(cells[i]));
    Arrays.sort(values);
    return values.length == 0 ? Double.NaN : values[values.length / 2];
  }
}
