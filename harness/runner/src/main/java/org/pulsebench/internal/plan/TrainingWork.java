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
import org.pulsebench.internal.cache.TaskWorkspace;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.fingerprint.ReferenceFingerprints;
import org.pulsebench.internal.settings.SettingKey;
import org.pulsebench.internal.settings.SettingsTrees;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.ModelLabel;
import org.pulsebench.internal.spec.ModelSpec;
import org.pulsebench.internal.spec.Protocol;

/** Trains one model. It is given the fold's training and validation recordings, and no others. */
record TrainingWork(
    MethodSpec method,
    Fold fold,
    long seed,
    Device device,
    RecordingTasks recordings,
    boolean synthetic)
    implements Task.Work {
  /** What decides the weights and the metadata, beside the method's settings and the data. */
  Map<String, String> conditions() {
    Protocol protocol = recordings.protocol();
    return new TreeMap<>(
        Map.of(
            "rate_hz",
            String.valueOf(protocol.rateHz()),
            "window_seconds",
            String.valueOf(protocol.window().seconds()),
            "band_bpm",
            protocol.heartRate().bandBpm().toString(),
            "version",
            ProductVersion.version(),
            "seed",
            String.valueOf(seed),
            "device",
            SettingKey.word(device),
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
  public void perform(Cache cache, TaskWorkspace workspace) {
    Protocol protocol = recordings.protocol();
    ModelSpec<?> model = requireNonNull(method.model());
    ModelSpec.Training settings = requireNonNull(model.training());
    List<TrainingClip> training = clips(fold.training(), cache);
    if (training.isEmpty()) {
      throw new InputException("none of the fold's training recordings has a usable window");
    }
    Folders.create(workspace.checkpoints());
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
                ModelLabel.of(method, conditions(), fingerprints(model, cache)).metadata(),
                workspace.checkpoints(),
                TrainedModel.file(workspace.output(), method),
                new Throttled(workspace)));
    new TrainedModel(model.parameters(TrainedModel.file(workspace.output(), method)), history)
        .write(workspace.output());
  }

  /** A model that starts from a file has seen what that file had, too. */
  private ReferenceFingerprints fingerprints(ModelSpec<?> model, Cache cache) {
    ReferenceFingerprints own =
        ReferenceFingerprints.of(
            () ->
                fold.seen().stream()
                    .flatMap(item -> recordings.pulse(cache, item).stream())
                    .iterator());
    return model.fingerprints().map(own::and).orElse(own);
  }

  private List<TrainingClip> clips(List<DatasetRecording> items, Cache cache) {
    List<TrainingClip> clips = new ArrayList<>();
    for (DatasetRecording item : items) {
      recordings
          .input(cache, item, method)
          .ifPresent(
              input -> clips.addAll(TrainingClips.of(item, input, method, recordings.protocol())));
    }
    return clips;
  }

  private static String subjects(List<DatasetRecording> items) {
    return SettingsTrees.value(
            items.stream().map(item -> item.subject().toString()).distinct().toList())
        .toString();
  }

  /** Writes the progress file once per percent, however often the trainer reports. */
  private static final class Throttled implements TrainingJob.Progress {
    private final TaskWorkspace workspace;
    private double reported;

    Throttled(TaskWorkspace workspace) {
      this.workspace = workspace;
    }

    @Override
    public void reached(double share) {
      if (share - reported >= 0.01) {
        reported = share;
        workspace.reportProgress(share);
      }
    }
  }
}
