package org.pulsebench.internal.summary;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.statistics.Sums;
import org.pulsebench.results.BeatShape;
import org.pulsebench.results.Fallback;
import org.pulsebench.results.RecordingScore;
import org.pulsebench.results.Rhythm;
import org.pulsebench.results.Trial;
import org.pulsebench.results.Variability;
import org.pulsebench.results.WindowRow;
import org.pulsebench.results.WindowScore;

/** Adds up one subject's observations of every metric. Undefined observations are left out. */
final class SubjectTally {
  private final Map<Metric, Sums> sums = new EnumMap<>(Metric.class);
  private final Set<WindowId> windows = new HashSet<>();
  private int windowRows;
  private int coveredRows;
  private int recordingRows;

  /** Each recording's estimated and reference rates, under each seed. */
  private final Map<Trial, Sums> rates = new LinkedHashMap<>();

  private record WindowId(String dataset, String recording, double startSeconds) {}

  Sums sums(Metric metric) {
    return metric == Metric.HR_RECORDING_MAE_BPM
        ? recordingErrors()
        : sums.getOrDefault(metric, Sums.EMPTY);
  }

  private Sums recordingErrors() {
    Sums errors = Sums.EMPTY;
    for (Sums recording : rates.values()) {
      errors = errors.plus(Math.abs(recording.x() - recording.y()) / recording.n(), 0);
    }
    return errors;
  }

  int distinctWindows() {
    return windows.size();
  }

  int windowRows() {
    return windowRows;
  }

  int coveredRows() {
    return coveredRows;
  }

  /** How many observations there would be if none were undefined. */
  int rows(Metric metric) {
    if (metric == Metric.HR_RECORDING_MAE_BPM) {
      return rates.size();
    }
    return metric.perRecording() ? recordingRows : windowRows;
  }

  void add(WindowRow row) {
    WindowScore score = row.score();
    windows.add(new WindowId(row.trial().dataset(), row.trial().recording(), score.startSeconds()));
    windowRows++;
    coveredRows += score.fallback() == Fallback.NONE ? 1 : 0;
    rates.put(
        row.trial(),
        rates
            .getOrDefault(row.trial(), Sums.EMPTY)
            .plus(score.estimate().hrBpm(), score.reference().hrBpm()));
    addRhythm(score.estimate(), score.reference());
    observe(Metric.IBI_MAE_MS, score.ibiErrorMs());
    observe(Metric.WAVE_RMSE, score.wave().rmse());
    observe(Metric.WAVE_MAPE, score.wave().mape());
    observe(Metric.WAVE_PEARSON, score.wave().pearson());
    observe(Metric.WAVE_PEARSON_ZERO_LAG, score.wave().pearsonZeroLag());
    observe(Metric.WAVE_COSINE, score.wave().cosine());
    observe(Metric.SNR_DB, score.snrDb());
  }

  void add(RecordingScore score) {
    recordingRows++;
    if (score.estimateVariability() != null && score.referenceVariability() != null) {
      addVariability(score.estimateVariability(), score.referenceVariability());
    }
    if (score.estimateShape() != null && score.referenceShape() != null) {
      addShape(score.estimateShape(), score.referenceShape());
    }
    observe(Metric.SHAPE_PEARSON, score.shapePearson());
  }

  private void addRhythm(Rhythm estimate, Rhythm reference) {
    agreement(
        Metric.HR_SD_BPM,
        Metric.HR_RMSE_BPM,
        Metric.HR_PEARSON,
        estimate.hrBpm(),
        reference.hrBpm());
    absoluteError(Metric.HR_MAE_BPM, estimate.hrBpm(), reference.hrBpm());
    observe(
        Metric.HR_MER_PERCENT,
        100 * Math.abs(estimate.hrBpm() - reference.hrBpm()) / reference.hrBpm());
    absoluteError(Metric.AVNN_MAE_MS, estimate.avnnMs(), reference.avnnMs());
    absoluteError(Metric.SDNN_MAE_MS, estimate.sdnnMs(), reference.sdnnMs());
    absoluteError(Metric.RMSSD_MAE_MS, estimate.rmssdMs(), reference.rmssdMs());
  }

  private void addVariability(Variability estimate, Variability reference) {
    agreement(Metric.LF_SD, Metric.LF_RMSE, Metric.LF_PEARSON, estimate.lf(), reference.lf());
    agreement(Metric.HF_SD, Metric.HF_RMSE, Metric.HF_PEARSON, estimate.hf(), reference.hf());
    agreement(
        Metric.LF_HF_SD,
        Metric.LF_HF_RMSE,
        Metric.LF_HF_PEARSON,
        estimate.lfHf(),
        reference.lfHf());
    agreement(Metric.RF_SD, Metric.RF_RMSE, Metric.RF_PEARSON, estimate.rfHz(), reference.rfHz());
  }

  private void addShape(BeatShape estimate, BeatShape reference) {
    absoluteError(
        Metric.SHAPE_T1_MAE_MS, 1000 * estimate.t1Seconds(), 1000 * reference.t1Seconds());
    absoluteError(
        Metric.SHAPE_T2_MAE_MS, 1000 * estimate.t2Seconds(), 1000 * reference.t2Seconds());
    absoluteError(Metric.SHAPE_H1_MAE, estimate.h1(), reference.h1());
    absoluteError(Metric.SHAPE_H2_MAE, estimate.h2(), reference.h2());
    absoluteError(Metric.SHAPE_H3_MAE, estimate.h3(), reference.h3());
  }

  private void agreement(
      Metric sd, Metric rmse, Metric pearson, double estimate, double reference) {
    observe(sd, estimate - reference, 0);
    observe(rmse, estimate - reference, 0);
    observe(pearson, estimate, reference);
  }

  private void absoluteError(Metric metric, @Nullable Double estimate, @Nullable Double reference) {
    if (estimate != null && reference != null) {
      observe(metric, Math.abs(estimate - reference), 0);
    }
  }

  private void observe(Metric metric, @Nullable Double value) {
    if (value != null) {
      observe(metric, value, 0);
    }
  }

  private void observe(Metric metric, double x, double y) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      sums.put(metric, sums(metric).plus(x, y));
    }
  }
}
