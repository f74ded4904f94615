package org.pulsebench.internal.rough;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.pulsebench.api.Rgb;

/**
 * Blind separation by jointly diagonalising fourth-order cumulants (Cardoso and Souloumiac 1993).
 */
final class Jade {
  private static final int MAX_SWEEPS = 100;
  private static final double SETTLED_RADIANS = 1e-8;

  /** Directions weaker than this share of the strongest hold only rounding error. */
  private static final double RANK_SHARE = 1e-10;

  private Jade() {}

  /** Up to three sources of variance 1, from channels of mean 0. */
  static double[][] separate(Rgb mixed) {
    double[][] sources = whitened(mixed);
    List<double[][]> cumulants = cumulants(sources);
    boolean turned = true;
    for (int sweep = 0; turned && sweep < MAX_SWEEPS; sweep++) {
      turned = false;
      for (int p = 0; p < sources.length; p++) {
        for (int q = p + 1; q < sources.length; q++) {
          double angle = angle(cumulants, p, q);
          if (Math.abs(angle) > SETTLED_RADIANS) {
            turned = true;
            rotate(sources, cumulants, p, q, angle);
          }
        }
      }
    }
    return sources;
  }

  private static double[][] whitened(Rgb mixed) {
    SingularValueDecomposition parts =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(Channels.products(mixed)));
    double[] energies = parts.getSingularValues();
    return IntStream.range(0, 3)
        .filter(i -> energies[i] > RANK_SHARE * energies[0])
        .mapToObj(
            i ->
                parts
                    .getU()
                    .getColumnVector(i)
                    .mapMultiply(Math.sqrt(mixed.length() / energies[i]))
                    .toArray())
        .map(weights -> Channels.mix(mixed, weights[0], weights[1], weights[2]))
        .toArray(double[][]::new);
  }

  private static List<double[][]> cumulants(double[][] white) {
    List<double[][]> matrices = new ArrayList<>();
    for (int i = 0; i < white.length; i++) {
      for (int j = 0; j <= i; j++) {
        double[][] matrix = new double[white.length][white.length];
        for (int k = 0; k < white.length; k++) {
          for (int l = 0; l <= k; l++) {
            // The pair (i, j) also stands for (j, i).
            matrix[k][l] = cumulant(white, i, j, k, l) * (i == j ? 1 : Math.sqrt(2));
            matrix[l][k] = matrix[k][l];
          }
        }
        matrices.add(matrix);
      }
    }
    return matrices;
  }

  private static double cumulant(double[][] white, int i, int j, int k, int l) {
    double sum = 0;
    for (int t = 0; t < white[i].length; t++) {
      sum += white[i][t] * white[j][t] * white[k][t] * white[l][t];
    }
    int pairings =
        (i == j && k == l ? 1 : 0) + (i == k && j == l ? 1 : 0) + (i == l && j == k ? 1 : 0);
    return sum / white[i].length - pairings;
  }

  /** The Givens angle that best diagonalises all the matrices in one plane. */
  private static double angle(List<double[][]> matrices, int p, int q) {
    double on = 0;
    double off = 0;
    for (double[][] matrix : matrices) {
      double difference = matrix[p][p] - matrix[q][q];
      double sum = matrix[p][q] + matrix[q][p];
      on += difference * difference - sum * sum;
      off += 2 * difference * sum;
    }
    return Math.atan2(off, on) / 4;
  }

  private static void rotate(
      double[][] sources, List<double[][]> matrices, int p, int q, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    rotateRows(sources[p], sources[q], cos, sin);
    for (double[][] matrix : matrices) {
      rotateRows(matrix[p], matrix[q], cos, sin);
      for (double[] row : matrix) {
        double first = row[p];
        row[p] = cos * first + sin * row[q];
        row[q] = cos * row[q] - sin * first;
      }
    }
  }

  private static void rotateRows(double[] a, double[] b, double cos, double sin) {
    for (int i = 0; i < a.length; i++) {
      double first = a[i];
      a[i] = cos * first + sin * b[i];
      b[i] = cos * b[i] - sin * first;
    }
  }
}
