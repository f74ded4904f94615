package org.pulsebench.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A kind of model that a spec's {@code model.type} names. */
public interface ModelType<S extends Record> extends Plugin<S> {
  /** What the model reads. It may look at a file that the settings name, without native code. */
  ModelInput input(S settings);

  /** The crop that a model of {@link ModelInput#PIXELS} reads. It loads no native code. */
  default Optional<CropSettings> crop(S settings) {
    return Optional.empty();
  }

  /** The rough method used when the spec names none. For other inputs it aligns the labels. */
  String defaultRough();

  /** The files whose bytes decide the model's output, such as imported weights. */
  default List<Path> files(S settings) {
    return List.of();
  }

  /**
   * What an imported model says of itself. A model that PulseBench trained has the entries of
   * {@link TrainingJob#metadata}, such as the rough method and region that it expects.
   */
  default Map<String, String> metadata(S settings) {
    return Map.of();
  }

  /** The size of the model that {@link #open} would load, in weights. */
  long parameters(S settings, @Nullable Path trained);

  /**
   * Loads the model for scoring.
   *
   * @param trained the file that training wrote; null for a model that does not train
   */
  Predictor open(S settings, @Nullable Path trained, RoughSource rough, Band band);

  /**
   * Finds what one forward pass on a made-up window can find. It may load native code and run the
   * user's program, so only commands that would run the model call it.
   *
   * @param samples the length of a scored window, context included
   * @throws InputException naming the file and the cause
   */
  default void check(S settings, double rateHz, int samples) {}
}
