package org.pulsebench.internal.models.networks;

import java.util.List;
import java.util.Map;
import org.pulsebench.api.Recipe;
import org.pulsebench.api.TrainSettings;

/** A built-in model that follows a publication, whose recipe is its preset {@code paper}. */
abstract class PaperModel<S extends Record> extends NetworkModel<S> {
  abstract Recipe<S> paperRecipe();

  abstract Departures<S> compare(
      Departures<S> departures, Recipe<S> actual, double rateHz, double windowSeconds);

  @Override
  public Map<String, Recipe<S>> presets() {
    return Map.of("paper", paperRecipe());
  }

  @Override
  public List<String> departures(Recipe<S> actual, double rateHz, double windowSeconds) {
    return compare(new Departures<>(actual, paperRecipe()), actual, rateHz, windowSeconds)
        .phrases();
  }

  /** The windows that a paper trains on. */
  record PaperWindows(double seconds, double stepSeconds, TrainSettings.Augment augment) {}

  /** Adam's defaults and the last epoch's weights, since no paper says otherwise. */
  static TrainSettings paperTraining(
      int epochs,
      int batchSize,
      double learningRate,
      TrainSettings.Schedule schedule,
      PaperWindows windows) {
    TrainSettings usual =
        TrainSettings.oneCycle(epochs, batchSize, learningRate, windows.augment());
    return new TrainSettings(
        epochs,
        batchSize,
        learningRate,
        schedule,
        usual.plateau(),
        usual.adam(),
        TrainSettings.Keep.LAST,
        usual.maxStepsPerEpoch(),
        windows.seconds(),
        windows.stepSeconds(),
        usual.maxLagSeconds(),
        usual.spectrumPoints(),
        windows.augment());
  }
}
