package org.pulsebench.internal.models.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.testing.Pulses;

class PreprocessingTest {
  private static final Conditioning UNTOUCHED =
      new Conditioning(0, 0, Conditioning.Scaling.NONE, 1);

  @ParameterizedTest
  @ValueSource(doubles = {25, 30, 100})
  void bothFiltersKeepThePulseInPlaceAndDropDriftAndFlicker(double rateHz) {
    Conditioning band = new Conditioning(0.6, 4, Conditioning.Scaling.STANDARD, 1);
    double[] pulse = Pulses.sampled(Pulses.sine(80), 10, rateHz).samples();
    Signal trace =
        Pulses.sampled(
            time ->
                100
                    + 3 * time
                    + Pulses.sine(80).applyAsDouble(time)
                    + Pulses.sine(600).applyAsDouble(time),
            10,
            rateHz);
    assertThat(Samples.pearson(band.apply(trace), pulse)).isGreaterThan(0.99);
    assertThat(Samples.pearson(band.applyQuickly(trace), pulse)).isGreaterThan(0.97);
  }

  @Test
  void rangeScalingSpansZeroToTheGain() {
    Conditioning range = new Conditioning(0, 0, Conditioning.Scaling.RANGE, 2);
    assertThat(range.apply(new Signal(new double[] {3, 7, 4}, 30))).containsExactly(0, 2, 0.5);
  }

  @Test
  void resizingKeepsTheMeanOfTheRegionsForAnySizes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] levels = random.doubles(2 + random.nextInt(40)).toArray();
      int rows = 1 + random.nextInt(70);
      List<Rgb> regions =
          Arrays.stream(levels)
              .mapToObj(level -> new Rgb(new double[] {level}, new double[] {1}, new double[] {0}))
              .toList();
      Features map =
          new Preprocessing(UNTOUCHED, new RegionMap(RegionMap.Colours.RGB, rows)).of(regions, 30);

      assertThat(map.rows()).isEqualTo(rows);
      assertThat(Samples.mean(Features.signal(map.values(), 0, rows, 30).samples()))
          .isCloseTo(Samples.mean(levels), within(1e-6));
      assertThat(Arrays.copyOfRange(map.values(), rows, 2 * rows))
          .containsOnly(new float[] {1}, within(1e-6f));
    }
  }

  @Test
  void aChangeOfBrightnessReachesOnlyTheLastOpponentChannel() {
    Rgb skin = new Rgb(new double[] {180, 220}, new double[] {90, 110}, new double[] {45, 55});
    Features map =
        new Preprocessing(UNTOUCHED, new RegionMap(RegionMap.Colours.OPPONENT, 0))
            .of(List.of(skin), 30);
    assertThat(map.values()).containsExactly(new float[] {0, 0, 0, 0, 2.7f, 3.3f}, within(1e-6f));
  }

  @Test
  void aRecordingWithoutRegionsIsAClearError() {
    Preprocessing map = new Preprocessing(UNTOUCHED, new RegionMap(RegionMap.Colours.RGB, 0));
    assertThatThrownBy(() -> map.of(List.of(), 30))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("several skin regions");
  }
}
