package org.pulsebench.internal.models.networks;

import static java.util.Objects.requireNonNull;

import ai.djl.ndarray.NDArray;
import java.util.ArrayList;
import java.util.List;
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

  @Override
  public void play(Batch batch, LossMix mix, Moves moves) {
    NDArray fake = generator.pulse(moves.layers(ESTIMATOR, Mode.LEARN), batch.input());
    Tensor estimate = Batch.flat(fake);
    List<Tensor> losses = new ArrayList<>();
    mix.plain(estimate, batch, moves::record).ifPresent(losses::add);
    if (mix.uses(Part.DISCRIMINATOR)) {
      for (int update = 0; update < discriminatorUpdates; update++) {
        trainDiscriminator(fake.stopGradient(), batch, mix, moves);
      }
      Tensor scores = score(moves.layers(DISCRIMINATOR, Mode.FIXED), fake, batch);
      losses.add(mix.of(Part.DISCRIMINATOR, scores, estimate, batch, moves::record));
    }
    moves.descend(losses.stream().reduce(Tensor::plus).orElseThrow(), ESTIMATOR);
  }

  private void trainDiscriminator(NDArray fake, Batch batch, LossMix mix, Moves moves) {
    TorchLayers layers = moves.layers(DISCRIMINATOR, Mode.LEARN);
    Tensor loss =
        mix.cost(score(layers, Batch.signal(batch.reference()), batch), true)
            .plus(mix.cost(score(layers, fake, batch), false));
    moves.descend(moves.record(DISCRIMINATOR, loss), DISCRIMINATOR);
  }

  private Tensor score(TorchLayers layers, NDArray waveform, Batch batch) {
    NDArray pair = layers.concat(waveform, batch.input());
    return Batch.flat(requireNonNull(discriminator).apply(layers, pair));
  }
}
