package org.pulsebench.internal.models.training;

import ai.djl.ndarray.NDArray;
import java.nio.file.Path;
import java.util.Map;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.torch.TorchLayers;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.internal.models.torch.TrainableNetwork;

/** Where a model's networks come from, and how its estimator runs and is stored. */
public interface NetworkSource {
  /** One of the networks that the model's {@link BatchUpdates} names, as it starts. */
  TrainableNetwork create(TorchSession torch, long seed, String network);

  /** The pulse, shaped (batch, 1, 1, time), from an estimator that {@link #create} made. */
  NDArray pulse(TrainableNetwork estimator, TorchLayers.Mode mode, NDArray input);

  /** Writes the model file from a snapshot of the estimator. */
  void export(
      Path file, byte[] snapshot, Preprocessing preprocessing, Map<String, String> metadata);

  /** Words a failure of libtorch during training. */
  RuntimeException failure(String model, RuntimeException fromLibtorch);
}
