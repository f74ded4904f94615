package org.pulsebench.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A model that the harness trains for each fold and seed. */
public interface TrainableModel<S extends Record> extends ModelType<S> {
  /** Weights by loss name, used when the spec has no {@code loss}. */
  Map<String, Double> defaultLoss(S settings);

  TrainSettings defaultTraining();

  /** The defaults for given settings, since pixels need smaller batches than traces do. */
  default TrainSettings defaultTraining(S settings) {
    return defaultTraining();
  }

  /** The loss names that the model has the parts for. */
  List<String> losses(S settings);

  /** The plug-ins behind some losses, whose code is part of a training's cache key. */
  default List<Class<?>> lossClasses(Set<String> names) {
    return List.of();
  }

  /** Why the model cannot use an installed loss; empty if it can, or if no loss has the name. */
  Optional<String> whyNot(String loss, S settings);

  /**
   * Fails early when the device is absent, and otherwise names it: {@code cpu} or {@code gpu}.
   *
   * @throws SetupException if the device is absent
   */
  String resolve(Device device);

  /**
   * Trains, and writes the model file. The same job gives the same bytes, interrupted or not. A
   * process runs one training at a time.
   *
   * @throws DivergenceException if a loss or a weight turns non-finite
   * @throws InputException if the data cannot train the model
   */
  TrainingHistory train(S settings, TrainingJob job);

  /** False if these settings only score a file, which is then opened with no trained file. */
  default boolean trains(S settings) {
    return true;
  }

  /** The extension of the file that training writes, without its dot. */
  default String fileExtension() {
    return "onnx";
  }

  /** False if these losses can train on {@link TrainingClip#ofRates heart rates alone}. */
  default boolean needsWaveform(S settings, Set<String> losses) {
    return true;
  }

  /** The short name of the paper that the model follows. */
  default Optional<String> paper() {
    return Optional.empty();
  }

  /** What a method's {@code preset} can name. A method's own keys replace a preset's. */
  default Map<String, Recipe<S>> presets() {
    return Map.of();
  }

  /**
   * Where a method departs from {@link #paper}, in short phrases such as "adversarial weight 0.1
   * (paper: 1)". Those that no setting can remove come last.
   *
   * @param windowSeconds the protocol's window
   */
  default List<String> departures(Recipe<S> actual, double rateHz, double windowSeconds) {
    return List.of();
  }
}
