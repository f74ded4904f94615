package org.pulsebench.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * All that a training may see. It holds nothing of the test subjects.
 *
 * @param validation clips of subjects kept out of {@code training}; empty if there are too few
 * @param windowSeconds the protocol's window, which is the default for training too
 * @param metadata stored in the model: how its input is made, and where it came from
 * @param checkpoints a folder that outlives the process; a training resumes from what it holds
 * @param modelFile where the trained model goes
 */
public record TrainingJob(
    List<TrainingClip> training,
    List<TrainingClip> validation,
    RoughSource rough,
    double rateHz,
    double windowSeconds,
    Band band,
    Map<String, Double> loss,
    TrainSettings train,
    long seed,
    Device device,
    Map<String, String> metadata,
    Path checkpoints,
    Path modelFile,
    Progress progress) {

  /** Hears how far the training is, from 0 to 1. */
  @FunctionalInterface
  public interface Progress {
    void reached(double share);
  }
}
