package org.pulsebench.api;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Traces resampled to an even rate: a whole clip, or the one window that a method may see.
 *
 * @param pixels a crop for each sample, or null unless the method asked for them
 */
public record Frames(
    double rateHz,
    int length,
    Map<String, Rgb> regions,
    Map<String, double[]> columns,
    @Nullable Pixels pixels) {
  public Frames {
    if (pixels != null && pixels.length() != length) {
      throw new IllegalArgumentException(pixels.length() + " crops for " + length + " frames");
    }
    regions = Collections.unmodifiableMap(new LinkedHashMap<>(regions));
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
  }

  /** Frames without pixels. */
  public Frames(
      double rateHz, int length, Map<String, Rgb> regions, Map<String, double[]> columns) {
    this(rateHz, length, regions, columns, null);
  }

  public Frames withPixels(@Nullable Pixels crops) {
    return new Frames(rateHz, length, regions, columns, crops);
  }

  /** The crops, for a method that cannot do without. */
  public Pixels requirePixels() {
    if (pixels == null) {
      throw new InputException("there are no pixels: they need a video or a folder of frames");
    }
    return pixels;
  }

  public Contents contents() {
    return new Contents(List.copyOf(regions.keySet()), List.copyOf(columns.keySet()));
  }

  /** A region's colours, by the rule of {@link Contents#resolve}. */
  public Rgb region(String name) {
    List<Rgb> parts = named(contents().resolve(name));
    if (parts.isEmpty()) {
      throw new InputException(
          "there is no region '" + name + "'; the regions are " + regions.keySet());
    }
    return parts.size() == 1
        ? parts.get(0)
        : new Rgb(mean(parts, Rgb::red), mean(parts, Rgb::green), mean(parts, Rgb::blue));
  }

  /** The rows of the region map, by the rule of {@link Contents#grid}. */
  public List<Rgb> grid() {
    return named(contents().grid());
  }

  public Signal column(String name) {
    double[] samples = columns.get(name);
    if (samples == null) {
      throw new InputException(
          "there is no column '" + name + "'; the columns are " + columns.keySet());
    }
    return new Signal(samples, rateHz);
  }

  /** A copy of some frames, which shares no array with these and reaches no other pixels. */
  public Frames slice(int from, int count) {
    Objects.checkFromIndexSize(from, count, length);
    return map(rateHz, count, samples -> Arrays.copyOfRange(samples, from, from + count))
        .withPixels(pixels == null ? null : pixels.slice(from, count));
  }

  /**
   * Applies one operation to every trace. It must return {@code newLength} samples. Pixels are left
   * behind.
   */
  public Frames map(double newRateHz, int newLength, UnaryOperator<double[]> operation) {
    Map<String, Rgb> newRegions = new LinkedHashMap<>();
    regions.forEach((name, region) -> newRegions.put(name, region.map(operation)));
    Map<String, double[]> newColumns = new LinkedHashMap<>();
    columns.forEach((name, column) -> newColumns.put(name, operation.apply(column)));
    return new Frames(newRateHz, newLength, newRegions, newColumns);
  }

  private List<Rgb> named(List<String> names) {
    return names.stream().map(name -> requireNonNull(regions.get(name))).toList();
  }

  private double[] mean(List<Rgb> parts, Function<Rgb, double[]> channel) {
    double[] mean = new double[length];
    for (Rgb part : parts) {
      double[] samples = channel.apply(part);
      for (int i = 0; i < length; i++) {
        mean[i] += samples[i] / parts.size();
      }
    }
    return mean;
  }
}
