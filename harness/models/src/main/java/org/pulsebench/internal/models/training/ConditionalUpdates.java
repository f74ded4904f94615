package org.pulsebench.internal.models.training;

import static java.util.Objects.requireNonNull;

import ai.djl.ndarray.NDArray;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.models.torch.TorchLayers;
import org.pulsebench.internal.models.torch.TorchLayers.Mode;
import org.pulsebench.model.Part;
import org.pulsebench.model.Tensor;

/**
 * A conditional GAN's step: the discriminator's updates, then the generator's. Without an
 * adversarial loss only the generator's remains.
 *
 * @param discriminator null if there is none
 */
public record ConditionalUpdates(
    NetworkSource generator, @Nullable Critic discriminator, int discriminatorUpdates)
    implements BatchUpdates {
  /** A pass through a discriminator. */
  public interface Critic {
    /** Scores waveforms shaped (batch, 1, 1, time), which were made from or belong to an input. */
    NDArray score(StepActions moves, Mode mode, NDArray waveform, NDArray input);

    /** One that is described in layers, and reads the waveform and the rough signal as channels. */
    static Critic ofPairs(BiFunction<TorchLayers, NDArray, NDArray> network) {
      return (moves, mode, waveform, input) -> {
        TorchLayers layers = moves.layers(DISCRIMINATOR, mode);
        return network.apply(layers, layers.concat(waveform, input));
      };
    }
  }

  /** Measuring the adversary's share of a gradient costs a second backward pass. */
  private static final int GAUGE_EVERY = 8;

  @Override
  public void play(Batch batch, LossMix mix, StepActions moves) {
    NDArray fake = generator.pulse(moves.network(ESTIMATOR), Mode.LEARN, batch.input());
    Tensor estimate = Batch.flat(fake);
    Optional<Tensor> plain = mix.plain(estimate, batch, moves::record);
    if (!mix.uses(Part.DISCRIMINATOR)) {
      moves.descend(plain.orElseThrow(), ESTIMATOR);
      return;
    }
    for (int update = 0; update < discriminatorUpdates; update++) {
      trainDiscriminator(fake.stopGradient(), batch, mix, moves, update == 0);
    }
    Tensor scores = score(moves, Mode.FIXED, fake, batch);
    Tensor adversarial = mix.of(Part.DISCRIMINATOR, scores, estimate, batch, moves::record);
    Tensor loss = plain.map(other -> other.plus(adversarial)).orElse(adversarial);
    if (moves.index() % GAUGE_EVERY == 0) {
      moves.descendGauged(loss, adversarial, ESTIMATOR);
    } else {
      moves.descend(loss, ESTIMATOR);
    }
  }

  private void trainDiscriminator(
      NDArray fake, Batch batch, LossMix mix, StepActions moves, boolean first) {
    Tensor onReal = score(moves, Mode.LEARN, Batch.signal(batch.reference()), batch);
    Tensor cost = mix.cost(onReal, true);
    Tensor onFake = score(moves, Mode.LEARN, fake, batch);
    if (first) {
      moves.gauge().scored(onReal, onFake);
    }
    Tensor loss = cost.plus(mix.cost(onFake, false));
    moves.descend(moves.record(DISCRIMINATOR, loss), DISCRIMINATOR);
  }

  private Tensor score(StepActions moves, Mode mode, NDArray waveform, Batch batch) {
    return Batch.flat(requireNonNull(discriminator).score(moves, mode, waveform, batch.input()));
  }
}
