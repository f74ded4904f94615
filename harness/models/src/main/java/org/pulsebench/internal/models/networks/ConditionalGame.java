package org.pulsebench.internal.models.networks;

import static java.util.Objects.requireNonNull;

import ai.djl.ndarray.NDArray;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.models.layers.Architecture;
import org.pulsebench.internal.models.torch.TorchLayers;
import org.pulsebench.internal.models.torch.TorchLayers.Mode;
import org.pulsebench.internal.models.training.Batch;
import org.pulsebench.internal.models.training.Game;
import org.pulsebench.internal.models.training.LossMix;
import org.pulsebench.internal.models.training.Moves;
import org.pulsebench.model.Part;
import org.pulsebench.model.Tensor;

/**
 * A conditional GAN's step: the discriminator's updates, then the generator's. Without an
 * adversarial loss only the generator's remains.
 *
 * @param discriminator scores two channels, a waveform and the rough signal; null if there is none
 */
record ConditionalGame(
    Architecture generator,
    @Nullable BiFunction<TorchLayers, NDArray, NDArray> discriminator,
    int discriminatorUpdates)
    implements Game {
  /** Measuring the adversary's share of a gradient costs a second backward pass. */
  private static final int GAUGE_EVERY = 8;

  @Override
  public void play(Batch batch, LossMix mix, Moves moves) {
    NDArray fake = generator.pulse(moves.layers(ESTIMATOR, Mode.LEARN), batch.input());
    Tensor estimate = Batch.flat(fake);
    Optional<Tensor> plain = mix.plain(estimate, batch, moves::record);
    if (!mix.uses(Part.DISCRIMINATOR)) {
      moves.descend(plain.orElseThrow(), ESTIMATOR);
      return;
    }
    for (int update = 0; update < discriminatorUpdates; update++) {
      trainDiscriminator(fake.stopGradient(), batch, mix, moves, update == 0);
    }
    Tensor scores = score(moves.layers(DISCRIMINATOR, Mode.FIXED), fake, batch);
    Tensor adversarial = mix.of(Part.DISCRIMINATOR, scores, estimate, batch, moves::record);
    Tensor loss = plain.map(other -> other.plus(adversarial)).orElse(adversarial);
    if (moves.index() % GAUGE_EVERY == 0) {
      moves.descendGauged(loss, adversarial, ESTIMATOR);
    } else {
      moves.descend(loss, ESTIMATOR);
    }
  }

  private void trainDiscriminator(
      NDArray fake, Batch batch, LossMix mix, Moves moves, boolean first) {
    TorchLayers layers = moves.layers(DISCRIMINATOR, Mode.LEARN);
    Tensor onReal = score(layers, Batch.signal(batch.reference()), batch);
    Tensor cost = mix.cost(onReal, true);
    Tensor onFake = score(layers, fake, batch);
    if (first) {
      moves.gauge().scored(onReal, onFake);
    }
    Tensor loss = cost.plus(mix.cost(onFake, false));
    moves.descend(moves.record(DISCRIMINATOR, loss), DISCRIMINATOR);
  }

  private Tensor score(TorchLayers layers, NDArray waveform, Batch batch) {
    NDArray pair = layers.concat(waveform, batch.input());
    return Batch.flat(requireNonNull(discriminator).apply(layers, pair));
  }
}
