package org.pulsebench.internal.models.training;

import ai.djl.ndarray.NDArray;
import java.nio.file.Path;
import java.util.Map;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.models.engine.Engines;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.layers.Architecture;
import org.pulsebench.internal.models.layers.Seeds;
import org.pulsebench.internal.models.layers.Weight;
import org.pulsebench.internal.models.layers.Weights;
import org.pulsebench.internal.models.onnx.OnnxExport;
import org.pulsebench.internal.models.torch.LayerNetwork;
import org.pulsebench.internal.models.torch.TorchLayers;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.internal.models.torch.TrainableNetwork;

/**
 * Networks that are described in layers, of which the estimator is exported to ONNX.
 *
 * @param initialSd see {@link Weights#initial}
 */
public record LayerNetworkSource(Architecture architecture, double initialSd)
    implements NetworkSource {
  /** The weights that a network starts from. */
  public Weights initial(long seed, String network) {
    return Weights.initial(Seeds.stream(seed, network).nextLong(), initialSd);
  }

  @Override
  public TrainableNetwork create(TorchSession torch, long seed, String network) {
    return new LayerNetwork(torch, initial(seed, network));
  }

  @Override
  public NDArray pulse(TrainableNetwork estimator, TorchLayers.Mode mode, NDArray input) {
    return architecture.pulse(((LayerNetwork) estimator).layers(mode), input);
  }

  @Override
  public void export(
      Path file, byte[] snapshot, Preprocessing preprocessing, Map<String, String> metadata) {
    OnnxExport.write(
        file, architecture, preprocessing, Weights.stored(Weight.unpack(snapshot)), metadata);
  }

  @Override
  public RuntimeException failure(String model, RuntimeException fromLibtorch) {
    String cause = Engines.rootCause(fromLibtorch).lines().findFirst().orElse("");
    return new SetupException(
        "libtorch failed while training " + model + ": " + cause, fromLibtorch);
  }
}
