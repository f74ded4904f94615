package org.pulsebench.internal.models.training;

import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.models.torch.LayerNetwork;
import org.pulsebench.internal.models.torch.TorchLayers;
import org.pulsebench.internal.models.torch.TrainableNetwork;
import org.pulsebench.model.Tensor;

/**
 * What a {@link BatchUpdates} can do during one step. Networks are named, and made on first use.
 */
public interface StepActions {
  TrainableNetwork network(String name);

  /** For a network that is described in layers. */
  default TorchLayers layers(String network, TorchLayers.Mode mode) {
    return ((LayerNetwork) network(network)).layers(mode);
  }

  /** Updates some networks, which must be all that the loss has gradients for. */
  void descend(Tensor loss, String... networks);

  /**
   * Updates the estimator and perhaps other networks, and tells the {@link #gauge} what part of the
   * estimator's gradient came from the adversary.
   *
   * @param adversarial the adversary's part of the loss: all of it, a term of it, or null for none
   */
  void descendGauged(Tensor loss, @Nullable Tensor adversarial, String... networks);

  AdversaryGauge gauge();

  /** False once the estimator has taken all the updates that {@code train.steps} allows. */
  boolean hasBudget();

  /**
   * Adds a scalar to this epoch's curves, and returns it.
   *
   * @throws InputException if it is not finite
   */
  Tensor record(String term, Tensor value);

  /** The step's number within its epoch, from 0. */
  int index();

  Random random();
}
