package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.pulsebench.api.TrainingHistory;
import org.pulsebench.internal.cache.RecordFiles;
import org.pulsebench.internal.spec.MethodSpec;

/** What a training leaves in the cache, beside its model file. */
public record TrainedModel(long parameters, TrainingHistory history) {
  private static final String FILE = "training.json";

  public static Path file(Path entry, MethodSpec method) {
    return entry.resolve("model." + requireNonNull(method.model()).fileExtension());
  }

  public static TrainedModel read(Path entry) {
    return RecordFiles.read(entry.resolve(FILE), TrainedModel.class);
  }

  void write(Path entry) {
    RecordFiles.write(entry.resolve(FILE), this);
  }
}
