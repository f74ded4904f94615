package org.pulsebench.internal.models.features;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.signal.Samples;

/** How the regions' colours become a map of three channels by rows by time. */
public record RegionMap(
    @Setting("What the three channels hold.") Colours colours,
    @Setting(
            value = "The rows that the regions are resized to; 0 for a row each.",
            min = 0,
            max = MAX_ROWS)
        int rows) {

  public static final int MAX_ROWS = 256;

  /** What the channels hold. */
  public enum Colours {
    /** Red, green and blue as measured. */
    RGB,
    /** Each over its mean in the window. */
    RELATIVE,
    /** Of the relative colours: G - B, G + B - 2R and R + G + B. Motion is mostly in the last. */
    OPPONENT
  }

  /** The traces of the first channel's rows, then the second's and the third's. */
  List<double[]> traces(List<Rgb> regions) {
    List<Rgb> coloured = regions.stream().map(this::coloured).toList();
    return Stream.<Function<Rgb, double[]>>of(Rgb::red, Rgb::green, Rgb::blue)
        .flatMap(channel -> resized(coloured.stream().map(channel).toList()).stream())
        .toList();
  }

  private Rgb coloured(Rgb region) {
    return switch (colours) {
      case RGB -> region;
      case RELATIVE -> region.map(RegionMap::relative);
      case OPPONENT -> opponent(region.map(RegionMap::relative));
    };
  }

  private static double[] relative(double[] trace) {
    double mean = Samples.mean(trace);
    double factor = mean == 0 ? 0 : 1 / mean;
    double[] relative = new double[trace.length];
    for (int i = 0; i < trace.length; i++) {
      relative[i] = trace[i] * factor;
    }
    return relative;
  }

  private static Rgb opponent(Rgb colours) {
    double[][] axes = new double[3][colours.length()];
    for (int i = 0; i < colours.length(); i++) {
      double red = colours.red()[i];
      double green = colours.green()[i];
      double blue = colours.blue()[i];
      axes[0][i] = green - blue;
      axes[1][i] = green + blue - 2 * red;
      axes[2][i] = red + green + blue;
    }
    return new Rgb(axes[0], axes[1], axes[2]);
  }

  /** Each row is the mean of the regions that it covers, so shrinking drops none. */
  private List<double[]> resized(List<double[]> traces) {
    if (rows == 0 || rows == traces.size()) {
      return traces;
    }
    double height = (double) traces.size() / rows;
    List<double[]> resized = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      double top = row * height;
      double bottom = Math.min(traces.size(), top + height);
      double[] sum = new double[traces.get(0).length];
      for (int region = (int) top; region < bottom; region++) {
        double share = (Math.min(bottom, region + 1) - Math.max(top, region)) / height;
        double[] trace = traces.get(region);
        for (int i = 0; i < sum.length; i++) {
          sum[i] += share * trace[i];
        }
      }
      resized.add(sum);
    }
    return resized;
  }
}
