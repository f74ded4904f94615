package org.pulsebench.internal.scoring;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Series;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Beats;
import org.pulsebench.internal.beats.IntervalSpectrum;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.signal.Resampler;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.internal.signal.Spectrum;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.results.Variability;
import org.pulsebench.testing.Pulses;
import org.pulsebench.testing.TestData;

class RealRecordingsTest {
  private final Scorer scorer = new Scorer(ScorerSettings.DEFAULT);

  @ParameterizedTest
  @CsvSource({
    "0009, 300",
    "0028, 300",
    "0104, 300",
    "0128, 300",
    "0009, 30",
    "0028, 30",
    "0104, 30",
    "0128, 30"
  })
  void beatsMatchCapnoBasesLabelsWithin50Ms(String id, double rateHz) {
    Path folder = TestData.folder("capnobase");
    double[] labels = column(folder.resolve(id + "-beats.csv"), "time_s");
    double[] found =
        scorer.beats(
            Resampler.toRate(
                new Signal(column(folder.resolve(id + "-ppg.csv"), "ppg"), 300), rateHz));
    long hits =
        Arrays.stream(labels)
            .filter(label -> Arrays.stream(found).anyMatch(beat -> Math.abs(beat - label) <= 0.05))
            .count();
    assertThat(2.0 * hits / (labels.length + found.length)).isGreaterThanOrEqualTo(0.99);
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 100})
  void variabilityFromStitchedPpgWindowsAgreesWithTheEcgAndTheBreathingTrace(double rateHz) {
    Path file = TestData.folder("resting").resolve("ecg-ppg-breathing-100hz.csv");
    Series ppg = Series.evenly(column(file, "ppg"), 100);
    Clip clip = Clip.of(Pulses.face(t -> 0, ppg.timesSeconds()), Reference.of(ppg), rateHz);
    Variability pulse =
        requireNonNull(
            Scores.of(clip, ScorerSettings.DEFAULT, Scores.copy(clip))
                .recording()
                .estimateVariability());

    double[] rPeaks = rPeaks(column(file, "ecg"));
    assertThat(rPeaks).hasSizeBetween(429, 435);
    Variability heart = requireNonNull(IntervalSpectrum.of(List.of(new Beats(rPeaks))));
    double breathingHz =
        Spectrum.of(new Signal(column(file, "breathing"), 100), 0.2).peakHz(0.15, 0.4);

    assertThat(pulse.lf()).isCloseTo(heart.lf(), within(0.02));
    assertThat(pulse.lfHf() / heart.lfHf()).isCloseTo(1, within(0.05));
    assertThat(pulse.rfHz()).isCloseTo(heart.rfHz(), within(0.005));
    // The breathing itself wanders: its spectrum has peaks from 0.24 to 0.28 Hz.
    assertThat(pulse.rfHz()).isCloseTo(breathingHz, within(0.04));
  }

  @Test
  void irregularRhythmsAreReadAsTheEcgHasThem() {
    Path folder = TestData.folder("irregular");
    Map<String, Double> delaysSeconds =
        Map.of("04", 0.70, "05", 0.71, "17", 0.67, "24", 0.62, "41", 0.68, "53", 0.69);
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    delaysSeconds.forEach(
        (id, delay) -> {
          double[] ecg = column(folder.resolve("bidmc" + id + "-beats.csv"), "time_s");
          Signal pulse =
              Resampler.toRate(
                  new Signal(column(folder.resolve("bidmc" + id + "-ppg.csv"), "ppg"), 125), 30);
          for (int from = 0; from + 300 <= pulse.length(); from += 30) {
            double start = from / 30.0 - delay;
            Beats beats =
                new Beats(Arrays.stream(ecg).filter(t -> t >= start && t < start + 10).toArray());
            errors.accept(Math.abs(scorer.rhythm(pulse.slice(from, 300)).hrBpm() - beats.bpm()));
          }
          assertThat(scorer.rhythm(pulse).hrBpm()).isCloseTo(new Beats(ecg).bpm(), within(4.0));
        });
    System.out.println("Errors on irregular rhythms: " + errors);
    assertThat(errors.getMax()).isLessThan(20);
    assertThat(errors.getAverage()).isLessThan(1.8);
  }

  @ParameterizedTest
  @EnumSource(names = {"BEATS", "SPECTRUM"})
  void aNetworksDriftingOutputIsNotHalved(Readout readout) throws IOException {
    assertThat(deepPhysErrorBpm(Scores.by(readout), 300)).isLessThan(2.5);
  }

  /** SciPy's figures, by `detrend`, `butter`, `filtfilt`, `periodogram` and `find_peaks`. */
  @ParameterizedTest
  @CsvSource({"PLAIN_FFT, 0.984", "PLAIN_PEAKS, 1.692"})
  void wholeRecordingsAreReadAsTheToolboxReadsThem(Readout readout, double bpm) throws IOException {
    ScorerSettings settings =
        new ScorerSettings(readout, new Band(45, 150), ReferenceRate.WAVEFORM);
    assertThat(deepPhysErrorBpm(settings, Integer.MAX_VALUE)).isCloseTo(bpm, within(0.002));
  }

  private static double deepPhysErrorBpm(ScorerSettings settings, int window) throws IOException {
    Scorer reader = new Scorer(settings);
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(TestData.folder("ubfc-42"), "subject*.csv")) {
      for (Path file : files) {
        Signal truth = withValues(file, "ppg");
        Signal guess = withValues(file, "deepphys");
        int count = Math.min(window, truth.length());
        for (int from = 0; from + count <= truth.length(); from += 60) {
          double bpm = reader.rhythm(truth.slice(from, count)).hrBpm();
          errors.accept(Math.abs(reader.rhythm(guess.slice(from, count)).hrBpm() - bpm));
        }
      }
    }
    return errors.getAverage();
  }

  private static Signal withValues(Path file, String name) {
    return new Signal(Arrays.stream(column(file, name)).filter(Double::isFinite).toArray(), 30);
  }

  /** The sharpest point within 0.35 s each way, which slow artefacts and T waves are not. */
  private static double[] rPeaks(double[] ecg) {
    double[] sharp = new double[ecg.length];
    for (int i = 2; i < ecg.length - 2; i++) {
      sharp[i] = 2 * ecg[i] - ecg[i - 2] - ecg[i + 2];
    }
    return IntStream.range(1, ecg.length - 1)
        .filter(
            i ->
                sharp[i] > 0.1
                    && IntStream.range(Math.max(0, i - 35), Math.min(ecg.length, i + 35))
                        .allMatch(k -> k == i || sharp[k] < sharp[i]))
        .mapToDouble(i -> (i + Samples.vertexOffset(sharp[i - 1], sharp[i], sharp[i + 1])) / 100)
        .toArray();
  }

  private static double[] column(Path file, String name) {
    Table table = Table.ofNumbers(file, name::equals);
    return table.numbers(table.names().indexOf(name));
  }
}
