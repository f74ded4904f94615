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
   * Trains, and writes the ONNX file. The same job gives the same bytes, interrupted or not. A
   * process runs one training at a time.
   *
   * @throws InputException if the data cannot train the model, or a loss turns non-finite
   */
  TrainingHistory train(S settings, TrainingJob job);
}
