package org.pulsebench.internal.scoring;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
