package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pulsebench.api.Device;
import org.pulsebench.api.InputException;
import org.pulsebench.api.TrainingClip;
import org.pulsebench.api.TrainingHistory;
import org.pulsebench.api.TrainingJob;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.cache.Workbench;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.settings.Key;
import org.pulsebench.internal.settings.Trees;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.ModelLabel;
import org.pulsebench.internal.spec.ModelSpec;
import org.pulsebench.internal.spec.Protocol;

/** Trains one model. It is given the fold's training and validation recordings, and no others. */
record Training(
    MethodSpec method,
    Protocol protocol,
    Fold fold,
    long seed,
    Device device,
    Map<Item, Task> extractions,
    boolean synthetic)
    implements Task.Work {
  /** What decides the weights and the metadata, beside the method's settings and the data. */
  Map<String, String> conditions() {
    return new TreeMap<>(
        Map.of(
            "rate_hz",
            String.valueOf(protocol.rateHz()),
            "window_seconds",
            String.valueOf(protocol.window().seconds()),
            "band_bpm",
            protocol.heartRate().bandBpm().toString(),
            "version",
            Release.version(),
            "seed",
            String.valueOf(seed),
            "device",
            Key.word(device),
            "synthetic",
            String.valueOf(synthetic),
            "training_subjects",
            subjects(fold.training()),
            "validation_subjects",
            subjects(fold.validation()),
            "split",
            new Hasher()
                .add(
                    fold.seen().stream()
                        .map(item -> item.label() + " " + item.subject())
                        .toList()
                        .toString())
                .hex()));
  }

  @Override
  public void perform(Cache cache, Workbench bench) {
    ModelSpec<?> model = requireNonNull(method.model());
    ModelSpec.Training settings = requireNonNull(model.training());
    List<TrainingClip> training = clips(fold.training(), cache);
    if (training.isEmpty()) {
      throw new InputException("none of the fold's training recordings has a usable window");
    }
    Folders.create(bench.checkpoints());
    TrainingHistory history =
        model.train(
            new TrainingJob(
                training,
                clips(fold.validation(), cache),
                method.roughSource(protocol.band()),
                protocol.rateHz(),
                protocol.window().seconds(),
                protocol.band(),
                settings.loss(),
                settings.train(),
                seed,
                device,
                ModelLabel.of(method, conditions()).metadata(),
                bench.checkpoints(),
                TrainedModel.file(bench.output()),
                new Throttled(bench)));
    new TrainedModel(model.parameters(TrainedModel.file(bench.output())), history)
        .write(bench.output());
  }

  private List<TrainingClip> clips(List<Item> items, Cache cache) {
    long shortest = Math.round(protocol.window().seconds() * protocol.rateHz());
    List<TrainingClip> clips = new ArrayList<>();
    for (Item item : items) {
      Extraction.capture(cache.read(requireNonNull(extractions.get(item)).key()))
          .ifPresent(
              capture -> {
                Clip clip = capture.narrowedTo(method).clip(protocol.rateHz());
                for (Span span : clip.usableSpans()) {
                  if (span.count() >= shortest) {
                    clips.add(
                        new TrainingClip(
                            item.label(),
                            item.subject().toString(),
                            clip.frames().slice(span.from(), span.count()),
                            clip.reference().slice(span.from(), span.count())));
                  }
                }
              });
    }
    return clips;
  }

  private static String subjects(List<Item> items) {
    return Trees.value(items.stream().map(item -> item.subject().toString()).distinct().toList())
        .toString();
  }

  /** Writes the progress file once per percent, however often the trainer reports. */
  private static final class Throttled implements TrainingJob.Progress {
    private final Workbench bench;
    private double reported;

    Throttled(Workbench bench) {
      this.bench = bench;
    }

    @Override
    public void reached(double share) {
      if (share - reported >= 0.01) {
        reported = share;
        bench.reportProgress(share);
      }
    }
  }
}
