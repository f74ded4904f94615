package org.pulsebench.internal.summary;

import static org.pulsebench.internal.statistics.Statistic.MEAN;
import static org.pulsebench.internal.statistics.Statistic.PEARSON;
import static org.pulsebench.internal.statistics.Statistic.RMS;
import static org.pulsebench.internal.statistics.Statistic.SD;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pulsebench.internal.statistics.Statistic;
import org.pulsebench.internal.statistics.ValueRange;

/** Every figure that a run reports for a method. An error is the estimate minus the reference. */
public enum Metric {
  HR_MAE_BPM(MEAN, "HR MAE", "bpm", "Mean absolute error of the heart rate"),
  HR_RMSE_BPM(RMS, "HR RMSE", "bpm", "Root mean square error of the heart rate"),
  HR_SD_BPM(SD, "HR error SD", "bpm", "Standard deviation of the heart rate's error"),
  HR_MER_PERCENT(
      MEAN, "HR MER", "%", "Mean absolute error of the heart rate, in percent of the reference"),
  HR_PEARSON(PEARSON, "HR r", "", "Correlation of estimated and reference heart rates"),
  AVNN_MAE_MS(MEAN, "AVNN MAE", "ms", "Mean absolute error of the mean beat interval"),
  SDNN_MAE_MS(
      MEAN, "SDNN MAE", "ms", "Mean absolute error of the beat intervals' standard deviation"),
  RMSSD_MAE_MS(
      MEAN,
      "RMSSD MAE",
      "ms",
      "Mean absolute error of the root mean square of successive interval differences"),
  IBI_MAE_MS(
      MEAN,
      "IBI MAE",
      "ms",
      "Mean absolute difference between the two sequences of beat intervals"),
  WAVE_RMSE(MEAN, "Wave RMSE", "", "Root mean square error of the waveform, averaged over windows"),
  WAVE_MAPE(
      MEAN, "Wave MAPE", "", "Mean absolute relative error of the waveform, averaged over windows"),
  WAVE_PEARSON(
      MEAN,
      "Wave r",
      "",
      "Correlation with the reference waveform at the recording's lag, averaged over windows"),
  WAVE_PEARSON_ZERO_LAG(
      MEAN,
      "Wave r, no lag",
      "",
      "Correlation with the reference waveform at no lag, averaged over windows"),
  WAVE_COSINE(
      MEAN,
      "Wave cosine",
      "",
      "Cosine similarity with the reference waveform, averaged over windows"),
  SNR_DB(
      MEAN, "SNR", "dB", "Signal-to-noise ratio around the reference rate, averaged over windows"),
  LF_SD(
      SD,
      "LF error SD",
      "n.u.",
      "Standard deviation of the error in low-frequency power, over recordings"),
  LF_RMSE(RMS, "LF RMSE", "n.u.", "Root mean square error of low-frequency power, over recordings"),
  LF_PEARSON(PEARSON, "LF r", "", "Correlation of low-frequency powers, over recordings"),
  HF_SD(
      SD,
      "HF error SD",
      "n.u.",
      "Standard deviation of the error in high-frequency power, over recordings"),
  HF_RMSE(
      RMS, "HF RMSE", "n.u.", "Root mean square error of high-frequency power, over recordings"),
  HF_PEARSON(PEARSON, "HF r", "", "Correlation of high-frequency powers, over recordings"),
  LF_HF_SD(SD, "LF/HF error SD", "", "Standard deviation of the error in LF/HF, over recordings"),
  LF_HF_RMSE(RMS, "LF/HF RMSE", "", "Root mean square error of LF/HF, over recordings"),
  LF_HF_PEARSON(PEARSON, "LF/HF r", "", "Correlation of LF/HF ratios, over recordings"),
  RF_SD(
      SD,
      "RF error SD",
      "Hz",
      "Standard deviation of the error in breathing rate, over recordings"),
  RF_RMSE(RMS, "RF RMSE", "Hz", "Root mean square error of the breathing rate, over recordings"),
  RF_PEARSON(PEARSON, "RF r", "", "Correlation of breathing rates, over recordings"),
  SHAPE_T1_MAE_MS(
      MEAN, "Rise time MAE", "ms", "Mean absolute error of the averaged beat's rise time"),
  SHAPE_T2_MAE_MS(
      MEAN, "Fall time MAE", "ms", "Mean absolute error of the averaged beat's fall time"),
  SHAPE_H1_MAE(
      MEAN,
      "Main peak MAE",
      "SD",
      "Mean absolute error of the height of the averaged beat's main peak"),
  SHAPE_H2_MAE(
      MEAN, "Notch MAE", "SD", "Mean absolute error of the height of the averaged beat's notch"),
  SHAPE_H3_MAE(
      MEAN,
      "Second peak MAE",
      "SD",
      "Mean absolute error of the height of the averaged beat's second peak"),
  SHAPE_PEARSON(
      MEAN, "Beat shape r", "", "Correlation of the averaged beats, averaged over recordings"),
  HR_RECORDING_MAE_BPM(
      MEAN,
      "HR MAE per recording",
      "bpm",
      "Mean absolute error of the heart rate, after averaging each recording's windows");

  public static final String COVERAGE = "coverage";
  public static final String LATENCY_P50 = "latency_p50_ms";
  public static final String LATENCY_P99 = "latency_p99_ms";

  /** The metrics on which methods are tested against each other. */
  public static final List<Metric> COMPARED =
      List.of(HR_MAE_BPM, HR_RMSE_BPM, SDNN_MAE_MS, IBI_MAE_MS, WAVE_PEARSON);

  private final Statistic statistic;
  private final String label;
  private final String unit;
  private final String description;

  Metric(Statistic statistic, String label, String unit, String description) {
    this.statistic = statistic;
    this.label = label;
    this.unit = unit;
    this.description = description;
  }

  public static List<String> ids() {
    return Stream.of(values()).map(Metric::id).toList();
  }

  /** What a threshold may name. */
  public static List<String> gateIds() {
    return Stream.concat(ids().stream(), Stream.of(COVERAGE, LATENCY_P50, LATENCY_P99)).toList();
  }

  public static Optional<Metric> byId(String id) {
    return Stream.of(values()).filter(metric -> metric.id().equals(id)).findFirst();
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return description;
  }

  /** A short name for a column or an axis. */
  public String label() {
    return label;
  }

  /** Empty for a pure number. */
  public String unit() {
    return unit;
  }

  public Statistic statistic() {
    return statistic;
  }

  public boolean higherIsBetter() {
    return statistic == PEARSON
        || this == WAVE_PEARSON
        || this == WAVE_PEARSON_ZERO_LAG
        || this == WAVE_COSINE
        || this == SNR_DB
        || this == SHAPE_PEARSON;
  }

  /** Whether the first value is strictly better than the second. */
  public boolean better(double value, double than) {
    return higherIsBetter() ? value > than : value < than;
  }

  public ValueRange range() {
    return switch (this) {
      case SNR_DB -> ValueRange.ANY;
      // Waveforms are scaled to a height of 1 first, and LF and HF are shares.
      case WAVE_RMSE, WAVE_MAPE, WAVE_COSINE, LF_SD, LF_RMSE, HF_SD, HF_RMSE -> ValueRange.SHARE;
      default -> higherIsBetter() ? ValueRange.CORRELATION : ValueRange.NOT_NEGATIVE;
    };
  }

  /** Whether a recording gives one observation, and not one per window. */
  public boolean perRecording() {
    return compareTo(LF_SD) >= 0;
  }
}
