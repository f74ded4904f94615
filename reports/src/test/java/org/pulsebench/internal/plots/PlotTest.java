package org.pulsebench.internal.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.TuningFold;
import org.pulsebench.results.TuningTrial;
import org.pulsebench.testing.FakeRun;

class PlotTest {
  @Test
  void theBestScoreSoFarFollowsTheMetricAndSkipsDivergedTrials() {
    List<TuningTrial> trials =
        Stream.of(null, 3.0, 5.0, null, 1.0)
            .map(score -> new TuningTrial(1, Map.of(), score, null))
            .toList();
    TuningFold fold = new TuningFold(1, "", trials, null);

    assertThat(TuningPlots.bestSoFar(fold, Metric.HR_MAE_BPM))
        .containsExactly(Double.NaN, 3, 3, 3, 1);
    assertThat(TuningPlots.bestSoFar(fold, Metric.SNR_DB)).containsExactly(Double.NaN, 3, 5, 5, 5);
  }

  @Test
  void anAxisCoversItsValuesWithAFewDistinctTicks() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double low = random.nextGaussian() * Math.pow(10, random.nextInt(12) - 6);
      double high =
          low + (i % 10 == 0 ? 0 : Math.pow(10, random.nextInt(16) - 10) * random.nextDouble());
      PlotAxis axis = PlotAxis.covering("", DoubleStream.of(low, Double.NaN, high));

      assertThat(axis.share(low))
          .isCloseTo((low - axis.min()) / (axis.max() - axis.min()), within(1e-6));
      assertThat(axis.share(high))
          .isCloseTo((high - axis.min()) / (axis.max() - axis.min()), within(1e-6));
      assertThat(axis.ticks())
          .extracting(PlotAxis.Tick::text)
          .hasSizeBetween(2, 8)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void decadesAreEvenlySpaced() {
    assertThat(PlotAxis.decades("", DoubleStream.of(0.3, 40)).share(1))
        .isCloseTo(1 / 3.0, within(1e-12));
  }

  @Test
  void aMillionPointsTakeNoMoreRoomThanThePanelHas() {
    PlotAxis unit = PlotAxis.covering("", DoubleStream.of(0, 1));
    Plot plot = Plot.panel(unit, unit);
    Random random = new Random(1);
    plot.cloud(random.doubles(1_000_000).toArray(), random.doubles(1_000_000).toArray(), "#000", 3);

    assertThat(plot.svg("", "", "").toString().length()).isBetween(50_000, 130_000);
  }

  @Test
  void blandAltmanStatesTheBiasAndLimits(@TempDir Path folder) {
    // Errors of 1 on one subject and 5 on the other: a bias of 3 and a standard deviation of 2.
    FakeRun.ofSubjects(2)
        .method("m", (reference, noise) -> reference + (reference < 70 ? 1 : 5))
        .write(folder);
    WindowPlots plots = new WindowPlots(Theme.of(StoredRun.read(folder)), RunFiles.windows(folder));

    assertThat(plots.blandAltman().get("m").toString())
        .contains("Bias 3.00, limits -0.92 to 6.92 bpm");
    assertThat(plots.histograms(WindowPlots.BeatError.SDNN).get("m").toString())
        .contains("Median 15.0 ms");
  }
}
