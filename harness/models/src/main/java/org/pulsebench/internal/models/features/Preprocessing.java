package org.pulsebench.internal.models.features;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Frames;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.Signal;

/**
 * The way from a window to a network's input. Training, validation and scoring share it, and a
 * model's file stores it.
 *
 * @param map null for a model that reads the rough signal
 */
public record Preprocessing(Conditioning input, @Nullable RegionMap map) {
  public ModelInput reads() {
    return map == null ? ModelInput.ROUGH : ModelInput.REGIONS;
  }

  public Features of(Frames window, RoughSource rough) {
    return map == null ? of(rough.of(window)) : of(window.grid(), window.rateHz());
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
