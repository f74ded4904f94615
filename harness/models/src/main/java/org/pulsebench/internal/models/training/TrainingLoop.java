package org.pulsebench.internal.models.training;

import ai.djl.engine.EngineException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.api.TrainingClip;
import org.pulsebench.api.TrainingHistory;
import org.pulsebench.api.TrainingJob;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.models.layers.Seeds;
import org.pulsebench.internal.models.prediction.ModelMetadata;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.internal.models.torch.TrainableNetwork;
import org.pulsebench.internal.models.windows.AlignedClip;
import org.pulsebench.internal.models.windows.TrainingExample;
import org.pulsebench.internal.models.windows.TrainingWindows;
import org.pulsebench.internal.models.windows.ValidationWindows;
import org.pulsebench.internal.text.NaturalOrder;
import org.pulsebench.model.Part;

/** One training, from its job to its model file. */
public final class TrainingLoop {
  /** More threads sum in another order, so results would depend on the machine. */
  private static final int THREADS = Math.max(1, Integer.getInteger("pulsebench.torch.threads", 1));

  private final String model;
  private final ModelDesign design;
  private final TrainingJob job;
  private final Checkpoint checkpoint;
  private final TrainingWindows windows;
  private final EpochValidator validation;
  private final SortedMap<String, Double> lagsSeconds = new TreeMap<>(NaturalOrder.TEXT);
  private final TrainingCurves curves = new TrainingCurves();

  /** A snapshot of the estimator at the epoch that is chosen so far. */
  private byte[] kept = new byte[0];

  /** The settings only tell this training's checkpoint from another's. */
  public TrainingLoop(String model, Record settings, ModelDesign design, TrainingJob job) {
    this.model = model;
    this.design = design;
    this.job = job;
    List<AlignedClip> training = AlignedClip.align(job.training(), job);
    List<AlignedClip> held = AlignedClip.align(job.validation(), job);
    windows = new TrainingWindows(training, job, design.preprocessing(), design.label());
    validation =
        new EpochValidator(
            ValidationWindows.of(held, job, design.preprocessing(), design.label()),
            design.preprocessing().pixels() == null ? job.train().batchSize() : 1,
            job);
    Hasher fingerprint =
        new Hasher()
            .add(List.of(model, settings, job.train(), new TreeMap<>(job.loss())).toString())
            .add(List.of(job.seed(), job.band(), job.rateHz(), job.windowSeconds()).toString())
            .add(training.size());
    for (AlignedClip clip : Stream.concat(training.stream(), held.stream()).toList()) {
      lagsSeconds.put(clip.clip().recording(), clip.lagSeconds());
      fingerprint.add(clip.rough().samples()).add(clip.clip().reference().samples());
      Optional.ofNullable(clip.clip().ratesBpm()).ifPresent(bpm -> fingerprint.add(bpm.samples()));
    }
    checkpoint = new Checkpoint(job.checkpoints().resolve("checkpoint.bin"), fingerprint.hex());
  }

  public TrainingHistory run() {
    TrainSettings train = job.train();
    LossMix.Objective objective =
        new LossMix.Objective(job.loss(), job.rateHz(), job.band(), train.spectrumPoints());
    long updates;
    try (Learner learner =
        new Learner(
            design,
            objective,
            train.adam(),
            job.seed(),
            () -> new TorchSession(job.device(), THREADS))) {
      requireWaveforms(learner.mix());
      kept = checkpoint.restore(curves, learner).orElse(kept);
      for (int epoch = curves.epochs() + 1; goesOn(learner, epoch); epoch++) {
        runEpoch(learner, epoch);
        validation.addTo(curves, learner, epoch);
        if (curves.chosenEpoch(train.keep()) == epoch) {
          keep(learner.learnable(BatchUpdates.ESTIMATOR), epoch);
        }
        checkpoint.save(curves, kept, learner);
      }
      updates = learner.updates();
    } catch (EngineException e) {
      throw design.blueprint().failure(model, e);
    }
    export();
    return new TrainingHistory(
        curves.all(), curves.chosenEpoch(train.keep()), lagsSeconds, updates, warnings());
  }

  private boolean goesOn(Learner learner, int epoch) {
    TrainSettings train = job.train();
    return train.steps() > 0 ? learner.updates() < train.steps() : epoch <= train.epochs();
  }

  private Optional<TrainingClip> withoutWaveform() {
    return Stream.concat(job.training().stream(), job.validation().stream())
        .filter(clip -> clip.ratesBpm() != null)
        .findFirst();
  }

  private void requireWaveforms(LossMix mix) {
    if (withoutWaveform().isPresent() && !mix.needingWaveform().isEmpty()) {
      throw new InputException(
          "the reference of "
              + withoutWaveform().get().recording()
              + " has no waveform, which these losses need: "
              + String.join(", ", mix.needingWaveform())
              + "; psd_cross_entropy trains on heart rates alone");
    }
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(AdversaryGauge.warnings(curves.all()));
    if (windows.skipsRemix()) {
      warnings.add(
          "train.augment.noise and swap were left out: they need traces and a reference waveform");
    }
    if (withoutWaveform().isPresent() && design.parts().contains(Part.MAP_GENERATOR)) {
      warnings.add("the noise GAN was left out where references have no waveform");
    }
    return warnings;
  }

  private void runEpoch(Learner learner, int epoch) {
    Random random = Seeds.stream(job.seed(), "epoch " + epoch);
    IntFunction<List<TrainingExample>> batches = windows.epoch(random);
    int steps = windows.stepsPerEpoch();
    // A budget counts the estimator's updates, of which a batch can make two.
    boolean budgeted = job.train().steps() > 0;
    long allSteps = budgeted ? job.train().steps() : (long) steps * job.train().epochs();
    Map<String, DoubleSummaryStatistics> terms = new TreeMap<>();
    double rate = 0;
    for (int index = 0; index < steps && goesOn(learner, epoch); index++) {
      long done = budgeted ? learner.updates() : (epoch - 1L) * steps + index;
      rate = LearningRates.at(job.train(), done, allSteps, curves.watched());
      learner
          .step(
              batches.apply(index),
              new Learner.Step(epoch, index, rate, random, budgeted ? allSteps : Long.MAX_VALUE))
          .forEach(
              (name, value) ->
                  terms
                      .computeIfAbsent(name, unused -> new DoubleSummaryStatistics())
                      .accept(value));
      job.progress().reached((budgeted ? learner.updates() : done + 1.0) / allSteps);
    }
    Map<String, Double> means = new TreeMap<>();
    terms.forEach((name, values) -> means.put(name, values.getAverage()));
    means.forEach(curves::add);
    learner.gauge().drainInto(curves);
    curves.add(TrainingCurves.TRAINING_LOSS, learner.mix().total(means));
    curves.add(TrainingCurves.LEARNING_RATE, rate);
  }

  private void keep(TrainableNetwork estimator, int epoch) {
    if (!estimator.isFinite()) {
      throw DivergenceMessage.of("a weight became NaN or infinite by the end", epoch);
    }
    kept = estimator.snapshot();
  }

  private void export() {
    Map<String, String> metadata = new HashMap<>(job.metadata());
    metadata.putIfAbsent(ModelMetadata.RATE_HZ, Double.toString(job.rateHz()));
    metadata.putIfAbsent(ModelMetadata.MODEL, model);
    metadata.put(
        ModelMetadata.CHOSEN_EPOCH, Integer.toString(curves.chosenEpoch(job.train().keep())));
    design.blueprint().export(job.modelFile(), kept, design.preprocessing(), metadata);
  }
}
