package org.pulsebench.internal.models.networks;

import ai.djl.ndarray.NDArray;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.internal.models.torch.TorchLayers;
import org.pulsebench.internal.models.torch.TorchLayers.Mode;
import org.pulsebench.internal.models.training.Batch;
import org.pulsebench.internal.models.training.BatchUpdates;
import org.pulsebench.internal.models.training.LossMix;
import org.pulsebench.internal.models.training.StepActions;
import org.pulsebench.model.Part;
import org.pulsebench.model.Tensor;

/** The four alternating updates of section 3.3 of the Dual-GAN paper. */
record DualGanUpdates(BvpEstimator estimator, NoiseGan gan, DualGan.Settings settings)
    implements BatchUpdates {
  static final String PULSE_GENERATOR = "g_phy";
  static final String NOISE_GENERATOR = "g_noise";

  @Override
  public void play(Batch batch, LossMix mix, StepActions moves) {
    Round round = new Round(batch, mix, moves);
    if (moves.index() % settings.ganEvery() != 0) {
      round.trainEstimator(null);
    } else if (settings.noiseGan() && batch.hasWaveforms()) {
      round.playWithNoise();
    } else {
      round.trainEstimator(null);
      round.playAdversaries(null);
    }
  }

  /** The updates for one batch. */
  private final class Round {
    private final Batch batch;
    private final LossMix mix;
    private final StepActions moves;

    Round(Batch batch, LossMix mix, StepActions moves) {
      this.batch = batch;
      this.mix = mix;
      this.moves = moves;
    }

    /** As in the paper, one synthetic map is drawn for all four updates. */
    void playWithNoise() {
      NDArray pulse = Batch.signal(batch.reference());
      NDArray clean = gan.pulseMap(moves.layers(PULSE_GENERATOR, Mode.LEARN), pulse, batch.input());
      NDArray noise =
          gan.noiseMap(moves.layers(NOISE_GENERATOR, Mode.LEARN), moves.random(), batch.input());
      NDArray synthetic = clean.stopGradient().add(noise);
      trainEstimator(synthetic.stopGradient());
      trainPulseGenerator(clean);
      playAdversaries(synthetic);
    }

    /** Update (i). */
    void trainEstimator(@Nullable NDArray synthetic) {
      Optional<Tensor> loss = supervised(batch.input(), Mode.LEARN, moves::record);
      if (synthetic != null && settings.syntheticWeight() > 0) {
        loss = loss.map(real -> real.plus(onSynthetic(synthetic)));
      }
      if (mix.uses(Part.DISCRIMINATOR)) {
        loss.ifPresent(total -> moves.descendGauged(total, null, ESTIMATOR));
      } else {
        loss.ifPresent(total -> moves.descend(total, ESTIMATOR));
      }
    }

    private Tensor onSynthetic(NDArray map) {
      Tensor loss =
          supervised(map, Mode.LEARN_FROM_SYNTHETIC, (name, value) -> value).orElseThrow();
      return moves.record("synthetic", loss).times(settings.syntheticWeight());
    }

    private Optional<Tensor> supervised(
        NDArray map, Mode mode, BiFunction<String, Tensor, Tensor> log) {
      TorchLayers layers = moves.layers(ESTIMATOR, mode);
      NDArray bottleneck = estimator.encode(layers, map);
      Tensor estimate = Batch.flat(estimator.decode(layers, bottleneck, map));
      Optional<Tensor> plain = mix.plain(estimate, batch, log);
      if (!mix.uses(Part.RATE_HEAD)) {
        return plain;
      }
      Band band = mix.band();
      Tensor bpm =
          Batch.flat(estimator.rate(layers, bottleneck))
              .times((band.highBpm() - band.lowBpm()) / 2)
              .plus((band.highBpm() + band.lowBpm()) / 2);
      Tensor rate = mix.of(Part.RATE_HEAD, bpm, estimate, batch, log);
      return Optional.of(plain.map(rate::plus).orElse(rate));
    }

    /** Update (ii). */
    private void trainPulseGenerator(NDArray clean) {
      if (mix.uses(Part.MAP_GENERATOR)) {
        Tensor read = Batch.flat(estimator.pulse(moves.layers(ESTIMATOR, Mode.FIXED), clean));
        moves.descend(
            mix.of(Part.MAP_GENERATOR, read, read, batch, moves::record), PULSE_GENERATOR);
      }
    }

    /** Update (iii), then (iv). */
    void playAdversaries(@Nullable NDArray synthetic) {
      if (!mix.uses(Part.DISCRIMINATOR) || !moves.hasBudget()) {
        return;
      }
      TorchLayers critic = moves.layers(DISCRIMINATOR, Mode.FIXED);
      Tensor estimate =
          Batch.flat(estimator.pulse(moves.layers(ESTIMATOR, Mode.LEARN), batch.input()));
      Tensor scores = gan.score(critic, estimate, batch.input());
      Tensor loss = mix.of(Part.DISCRIMINATOR, scores, estimate, batch, moves::record);
      if (synthetic == null) {
        moves.descendGauged(loss, loss, ESTIMATOR);
      } else {
        Tensor noiseLoss =
            mix.of(
                Part.DISCRIMINATOR,
                gan.score(critic, batch.reference(), synthetic),
                estimate,
                batch,
                (name, value) -> moves.record(name + "_noise", value));
        Tensor both = loss.plus(noiseLoss);
        moves.descendGauged(both, both, ESTIMATOR, NOISE_GENERATOR);
      }
      trainDiscriminator(new Tensor(estimate.array().stopGradient()), synthetic);
    }

    private void trainDiscriminator(Tensor estimate, @Nullable NDArray synthetic) {
      TorchLayers critic = moves.layers(DISCRIMINATOR, Mode.LEARN);
      Tensor onReal = gan.score(critic, batch.reference(), batch.input());
      Tensor cost = mix.cost(onReal, true);
      Tensor onEstimate = gan.score(critic, estimate, batch.input());
      moves.gauge().scored(onReal, onEstimate);
      Tensor loss = cost.plus(mix.cost(onEstimate, false));
      if (synthetic != null) {
        Tensor scores = gan.score(critic, batch.reference(), synthetic.stopGradient());
        loss = loss.plus(mix.cost(scores, false));
      }
      moves.descend(moves.record(DISCRIMINATOR, loss), DISCRIMINATOR);
    }
  }
}
