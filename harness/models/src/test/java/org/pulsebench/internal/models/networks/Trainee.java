package org.pulsebench.internal.models.networks;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.pulsebench.api.Band;
import org.pulsebench.api.Device;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.Signal;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.api.TrainingClip;
import org.pulsebench.api.TrainingHistory;
import org.pulsebench.api.TrainingJob;
import org.pulsebench.internal.models.training.Edits;
import org.pulsebench.internal.models.training.ModelDesign;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.testing.Pulses;

/** A small model with a small synthetic job, which a test can vary. */
record Trainee<S extends Record>(
    NetworkModel<S> model,
    S settings,
    Map<String, Double> loss,
    TrainSettings train,
    double rateHz,
    double windowSeconds,
    long seed) {

  static final RoughSource ROUGH = frames -> frames.column("rough");
  static final List<String> MODELS = List.of("pulsegan", "dual-gan", "palm-gan", "region-unet");

  static Trainee<?> named(String name) {
    Trainee<?> trainee = of((NetworkModel<?>) Plugins.models().get(name));
    return name.equals("dual-gan")
        ? trainee.set("width", 0.04).set("map.rows", 5).set("ganEvery", 1)
        : trainee.set("width", 0.3).set("channels", List.of(16, 32, 64));
  }

  static <S extends Record> Trainee<S> of(NetworkModel<S> model) {
    S settings = model.defaults();
    return new Trainee<>(
            model, settings, model.defaultLoss(settings), model.defaultTraining(), 30, 4, 1)
        .train("epochs", 2)
        .train("batchSize", 4)
        .train("maxStepsPerEpoch", 2);
  }

  Trainee<S> set(String path, Object value) {
    S changed = Edits.with(settings, path, value);
    return new Trainee<>(
        model, changed, model.defaultLoss(changed), train, rateHz, windowSeconds, seed);
  }

  Trainee<S> train(String path, Object value) {
    return new Trainee<>(
        model, settings, loss, Edits.with(train, path, value), rateHz, windowSeconds, seed);
  }

  Trainee<S> loss(Map<String, Double> mix) {
    return new Trainee<>(model, settings, mix, train, rateHz, windowSeconds, seed);
  }

  Trainee<S> at(double otherRateHz, double otherWindowSeconds) {
    return new Trainee<>(model, settings, loss, train, otherRateHz, otherWindowSeconds, seed);
  }

  Trainee<S> seed(long other) {
    return new Trainee<>(model, settings, loss, train, rateHz, windowSeconds, other);
  }

  ModelDesign design() {
    return model.design(settings);
  }

  ModelProbe probe(int batchSize, int samples) {
    return new ModelProbe(
        model, settings, loss, new ModelProbe.Load(batchSize, samples, rateHz, 1));
  }

  /** Twenty seconds of a noisy pulse in six regions and a rough column, with a late label. */
  TrainingClip clip(double bpm, double lagSeconds) {
    double seconds = Math.max(20, windowSeconds);
    DoubleUnaryOperator wave = Pulses.steady(bpm);
    double[] volume = Pulses.sampled(wave, seconds, rateHz).samples();
    Map<String, Rgb> regions = new LinkedHashMap<>();
    for (int i = 0; i < 6; i++) {
      regions.put("grid_" + i / 3 + "_" + i % 3, Pulses.skin(volume, 0.3, (long) bpm + i));
    }
    Signal rough = Pulses.sampled(Pulses.noisy(wave, 0.4, (long) bpm), seconds, rateHz);
    return new TrainingClip(
        "at" + (int) bpm,
        "subject" + (int) bpm,
        new Frames(rateHz, volume.length, regions, Map.of("rough", rough.samples())),
        Pulses.sampled(time -> wave.applyAsDouble(time - lagSeconds), seconds, rateHz));
  }

  TrainingJob job(Path folder, List<TrainingClip> training, TrainingJob.Progress progress) {
    return new TrainingJob(
        training,
        List.of(clip(80, 0)),
        ROUGH,
        rateHz,
        windowSeconds,
        Band.DEFAULT,
        loss,
        train,
        seed,
        Device.CPU,
        Map.of("pulsebench.region", "joues é"),
        folder.resolve("checkpoints"),
        file(folder),
        progress);
  }

  TrainingHistory fit(Path folder, List<TrainingClip> training, TrainingJob.Progress progress) {
    return model.train(settings, job(folder, training, progress));
  }

  TrainingHistory fit(Path folder, TrainingJob.Progress progress) {
    return fit(folder, List.of(clip(62, 0), clip(95, 0)), progress);
  }

  TrainingHistory fit(Path folder) {
    return fit(folder, share -> {});
  }

  Predictor open(Path folder) {
    return model.open(settings, file(folder), ROUGH, Band.DEFAULT);
  }

  static Path file(Path folder) {
    return folder.resolve("mon modèle.onnx");
  }
}
