package org.pulsebench.internal.models.script;

import static java.util.Objects.requireNonNull;

import ai.djl.ndarray.NDArray;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.layers.Seeds;
import org.pulsebench.internal.models.prediction.ModelMetadata;
import org.pulsebench.internal.models.prediction.PulseOutput;
import org.pulsebench.internal.models.torch.TorchLayers.Mode;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.internal.models.torch.TrainableNetwork;
import org.pulsebench.internal.models.training.Batch;
import org.pulsebench.internal.models.training.BatchUpdates;
import org.pulsebench.internal.models.training.NetworkSource;
import org.pulsebench.internal.models.training.StepActions;
import org.pulsebench.model.Tensor;

/** Networks that come from a user's files. */
record ScriptNetworkSource(
    ScriptFile estimator, @Nullable ScriptFile discriminator, PulseOutput output, boolean fresh)
    implements NetworkSource {

  @Override
  public ScriptNetwork create(TorchSession torch, long seed, String network) {
    ScriptFile file =
        network.equals(BatchUpdates.ESTIMATOR) ? estimator : requireNonNull(discriminator);
    long own = Seeds.stream(seed, network).nextLong();
    return new ScriptNetwork(
        torch, file, fresh ? FreshWeights.draw(file, own) : file.archive(), own);
  }

  @Override
  public NDArray pulse(TrainableNetwork network, Mode mode, NDArray input) {
    Tensor first =
        new Tensor(
            ((ScriptNetwork) network).forward(TensorContract.ofEstimator(input, output), mode));
    return Batch.signal(
        output == PulseOutput.PULSE ? first : summed(first, (int) TensorContract.samples(input)));
  }

  /** Less its ramp, as in scoring, and less its mean, as labels are. */
  private static Tensor summed(Tensor differences, int samples) {
    NDArray sums = differences.slice(0, samples - 1).centred().array().cumSum(1);
    return new Tensor(TorchSession.pad(sums, 1, 1, 0)).centred();
  }

  static NDArray score(StepActions moves, Mode mode, NDArray waveform, NDArray input) {
    return ((ScriptNetwork) moves.network(BatchUpdates.DISCRIMINATOR))
        .forward(TensorContract.ofDiscriminator(waveform, input), mode);
  }

  @Override
  public void export(
      Path file, byte[] snapshot, Preprocessing preprocessing, Map<String, String> metadata) {
    ScriptFile.write(
        file,
        ScriptArchive.of(snapshot),
        ModelMetadata.describing(
            metadata, preprocessing, output, Math.max(1, estimator.parameters())));
  }

  @Override
  public RuntimeException failure(String model, RuntimeException fromLibtorch) {
    if (ScriptModule.cause(fromLibtorch).contains("does not require grad")) {
      return new InputException(
          estimator.path(),
          "its output depends on no parameter that it could train; look for detach() or no_grad(), or set frozen: true to score it as it is");
    }
    String whose = discriminator == null ? "it" : "it or " + discriminator.path();
    return new InputException(
        estimator.path(), whose + " fails in training with: " + ScriptModule.cause(fromLibtorch));
  }
}
