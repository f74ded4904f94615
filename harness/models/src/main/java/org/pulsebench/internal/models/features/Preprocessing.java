package org.pulsebench.internal.models.features;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.Frames;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Pixels;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.Signal;

/**
 * The way from a window to a network's input. Training, validation and scoring share it, and a
 * model's file stores it.
 *
 * @param map null unless the model reads a map
 * @param pixels null unless the model reads pixels, to which {@code input} does not apply
 * @param chunk the one length that the network takes; 0 if it takes any
 */
public record Preprocessing(
    Conditioning input, @Nullable RegionMap map, @Nullable PixelSettings pixels, int chunk) {
  public static final int MAX_CHUNK = 100_000;
  public static final String CHUNK_SETTING =
      "The one length, in samples, that the network takes; 0 if it takes any.";

  public Preprocessing(Conditioning input, @Nullable RegionMap map) {
    this(input, map, null, 0);
  }

  public static Preprocessing ofPixels(PixelSettings pixels) {
    return new Preprocessing(Conditioning.INPUT, null, pixels, 0);
  }

  /** From the settings of a model that could read anything. */
  public static Preprocessing choose(
      ModelInput reads, Conditioning input, RegionMap map, PixelSettings pixels) {
    return switch (reads) {
      case ROUGH -> new Preprocessing(input, null);
      case REGIONS -> new Preprocessing(input, map);
      case PIXELS -> ofPixels(pixels);
    };
  }

  /** Refuses a spec's chunk that could not overlap the next. */
  public static void checkChunk(int chunk) {
    if (chunk == 1) {
      throw new IllegalArgumentException("chunk must be 0, or at least 2 samples");
    }
  }

  public Preprocessing inChunksOf(int samples) {
    return new Preprocessing(input, map, pixels, samples);
  }

  public ModelInput reads() {
    return pixels != null ? ModelInput.PIXELS : map == null ? ModelInput.ROUGH : ModelInput.REGIONS;
  }

  public Optional<CropSettings> crop() {
    return Optional.ofNullable(pixels).map(PixelSettings::crop);
  }

  public WindowInput prepare(Frames window, RoughSource rough) {
    if (pixels != null) {
      return new ScaledPixels(window.requirePixels(), pixels.scaling());
    }
    return map == null ? of(rough.of(window)) : of(window.grid(), window.rateHz());
  }

  public Features of(Frames window, RoughSource rough) {
    return prepare(window, rough).part(0, window.length());
  }

  public Features of(Pixels crops) {
    return new ScaledPixels(crops, requireNonNull(pixels).scaling()).part(0, crops.length());
  }

  public Features of(Signal rough) {
    return Features.of(1, List.of(input.apply(rough)));
  }

  public Features of(List<Rgb> regions, double rateHz) {
    if (regions.isEmpty()) {
      throw new InputException(
          "the model reads a map of several skin regions, and this recording has one or none");
    }
    return Features.of(
        3,
        requireNonNull(map).traces(regions).stream()
            .map(trace -> input.applyQuickly(new Signal(trace, rateHz)))
            .toList());
  }
}
