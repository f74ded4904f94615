package org.pulsebench.internal.plan;

import java.nio.file.Path;
import org.pulsebench.api.TrainingHistory;
import org.pulsebench.internal.cache.Records;

/** What a training leaves in the cache, beside its ONNX file. */
public record TrainedModel(long parameters, TrainingHistory history) {
  private static final String FILE = "training.json";

  public static Path file(Path entry) {
    return entry.resolve("model.onnx");
  }

  public static TrainedModel read(Path entry) {
    return Records.read(entry.resolve(FILE), TrainedModel.class);
  }

  void write(Path entry) {
    Records.write(entry.resolve(FILE), this);
  }
}
