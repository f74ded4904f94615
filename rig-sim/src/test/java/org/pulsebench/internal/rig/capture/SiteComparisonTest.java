package org.pulsebench.internal.rig.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.testing.Pulses;

class SiteComparisonTest {
  @TempDir Path folder;

  @Test
  void findsRiseAndFallTimesThatDifferByConstruction() throws IOException {
    SiteComparison comparison = compare(risingFor(0.25), risingFor(0.35));
    SiteComparison.Index rise = comparison.indices().get(0);
    SiteComparison.Index fall = comparison.indices().get(1);
    assertThat(rise.palm()).isCloseTo(0.25, within(0.03));
    assertThat(rise.wrist()).isCloseTo(0.35, within(0.03));
    assertThat(fall.palm()).isCloseTo(0.75, within(0.03));
    assertThat(comparison.indices().get(3).palm()).as("no notch").isNull();
    assertThat(comparison.pearson()).isBetween(0.8, 0.97);
  }

  @Test
  void gainAndOffsetMakeNoDifferenceAndAGapIsLeftOutOfBothSites() throws IOException {
    DoubleUnaryOperator pulse = Pulses.steady(66);
    SiteComparison comparison =
        compare(pulse, t -> t >= 10 && t < 13 ? Double.NaN : 5 + 0.3 * pulse.applyAsDouble(t));
    assertThat(comparison.indices())
        .hasSize(5)
        .allSatisfy(index -> assertThat(index.wrist()).isCloseTo(index.palm(), within(1e-3)));
    assertThat(comparison.pearson()).isGreaterThan(0.9999);
    assertThat(comparison.seconds()).isCloseTo(27, within(0.02));
  }

  @Test
  void aSensorThatIsMissingOrShowsOnlyNoiseIsRefused() {
    Random random = new Random(5);
    for (DoubleUnaryOperator wrist :
        List.<DoubleUnaryOperator>of(t -> Double.NaN, t -> 1, t -> random.nextGaussian())) {
      assertThatThrownBy(() -> compare(Pulses.steady(66), wrist))
          .hasMessageContaining("in which both sensors show a pulse");
    }
  }

  /** Written by the first release from the simulated board at 72 bpm, and never to be renewed. */
  @Test
  void aCaptureOfVersionOneStillOpens() throws URISyntaxException {
    SiteComparison comparison =
        SiteComparison.of(List.of(Path.of(getClass().getResource("version-1/ppg.csv").toURI())));
    assertThat(comparison.recordedSeconds()).isCloseTo(8, within(1e-6));
    assertThat(comparison.indices().get(0).palm() + comparison.indices().get(1).palm())
        .isCloseTo(60 / 72.0, within(0.005));
  }

  /** One beat a second, of two half cosines. */
  private static DoubleUnaryOperator risingFor(double seconds) {
    return t ->
        t % 1 < seconds
            ? -Math.cos(Math.PI * (t % 1) / seconds)
            : Math.cos(Math.PI * (t % 1 - seconds) / (1 - seconds));
  }

  private SiteComparison compare(DoubleUnaryOperator palm, DoubleUnaryOperator wrist)
      throws IOException {
    try (CaptureWriter writer = new CaptureWriter(folder, Instant.EPOCH, 100, 0)) {
      for (double t : Pulses.times(3000, 100)) {
        writer.add(
            new CountRow(
                t,
                100_000 - 1000 * palm.applyAsDouble(t),
                100_000 - 1000 * wrist.applyAsDouble(t)));
      }
      writer.flush();
    }
    return SiteComparison.of(List.of(folder));
  }
}
