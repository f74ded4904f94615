package org.pulsebench.internal.models.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Device;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Signal;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.api.TrainingClip;
import org.pulsebench.api.TrainingJob;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.scoring.Scorer;
import org.pulsebench.internal.scoring.ScorerSettings;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.testing.Pulses;

class AugmentationTest {
  private static final Scorer SCORER = new Scorer(ScorerSettings.DEFAULT);

  private static Signal signal(float[] values) {
    return Features.signal(values, 0, values.length, 30);
  }

  private static List<TrainingExample> epoch(
      TrainSettings.Augment augment, double seconds, double lagSeconds) {
    Signal rough = Pulses.sampled(Pulses.steady(70), seconds, 30);
    Signal late =
        Pulses.sampled(time -> Pulses.steady(70).applyAsDouble(time - lagSeconds), seconds, 30);
    Frames frames = new Frames(30, rough.length(), Map.of(), Map.of("x", rough.samples()));
    TrainingJob job =
        new TrainingJob(
            List.of(new TrainingClip("one", "one", frames, late)),
            List.of(),
            window -> window.column("x"),
            30,
            10,
            Band.DEFAULT,
            Map.of(),
            TrainSettings.oneCycle(1, 1000, 1, augment),
            1,
            Device.CPU,
            Map.of(),
            Path.of("unused"),
            Path.of("unused"),
            share -> {});
    Preprocessing same = new Preprocessing(Conditioning.LABEL, null);
    return new TrainingWindows(
            AlignedClip.align(job.training(), job), job, same, Conditioning.LABEL)
        .epoch(new Random(1))
        .apply(0);
  }

  @Test
  void withoutAugmentationThereIsAWindowForEachStep() {
    assertThat(epoch(TrainSettings.Augment.NONE, 20.5, 0))
        .hasSize(13)
        .allSatisfy(example -> assertThat(example.bpm()).isCloseTo(70, within(0.2)));
  }

  @ParameterizedTest
  @CsvSource({"60, 0.21, 0", "60, -0.3, 0", "10, 0.1, 0", "60, 0.1, 1"})
  void stretchedInputsLabelsAndRatesStayInStep(double seconds, double lagSeconds, double swap) {
    List<TrainingExample> examples =
        epoch(new TrainSettings.Augment(true, 0.6, 2, false, false, 0, swap), seconds, lagSeconds);
    for (TrainingExample example : examples) {
      Signal label = signal(example.label());
      assertThat(Samples.pearson(signal(example.input().values()).samples(), label.samples()))
          .isGreaterThan(0.99);
      assertThat(SCORER.rhythm(label).hrBpm()).isCloseTo(example.bpm(), within(0.5));
    }
    assertThat(examples).anyMatch(example -> Math.abs(example.bpm() - 70) > 3);
  }

  @Test
  void balancingDrawsMoreOfTheRareRates() {
    double[] rates = IntStream.range(0, 1000).mapToDouble(i -> i < 900 ? 70 : 110).toArray();
    assertThat(spread(rates, true)).isGreaterThan(spread(rates, false) + 2);
  }

  private static double spread(double[] rates, boolean balance) {
    SpeedSampler speeds =
        new SpeedSampler(
            new TrainSettings.Augment(false, 0.25, 1.4, balance, false, 0, 0), Band.DEFAULT, rates);
    Random random = new Random(1);
    double[] drawn = Arrays.stream(rates).map(bpm -> bpm * speeds.draw(bpm, 9, random)).toArray();
    assertThat(Arrays.stream(drawn)).allMatch(bpm -> bpm >= 40 && bpm <= 154);
    return Samples.sd(drawn);
  }

  @Test
  void theMirrorReversesEachRowOfTheGrid() {
    Map<String, Rgb> regions = new LinkedHashMap<>();
    for (int i = 0; i < 6; i++) {
      double[] value = {i};
      regions.put("grid_" + i / 3 + "_" + i % 3, new Rgb(value, value, value));
    }
    assertThat(GridMirror.grid(new Frames(30, 1, regions, Map.of())))
        .extracting(cell -> (int) cell.red()[0])
        .containsExactly(2, 1, 0, 5, 4, 3);
  }

  @Test
  void borrowedNoiseBringsTheDonorsNoiseButNotItsPulse() {
    double[] own = Pulses.sampled(Pulses.sine(60), 10, 30).samples();
    double[] pulse = Pulses.sampled(Pulses.sine(90), 10, 30).samples();
    double[] noise = Pulses.sampled(Pulses.sine(132), 10, 30).samples();
    double[] seen = new double[own.length];
    Arrays.setAll(seen, i -> Pulses.sine(90).applyAsDouble(i / 30.0 - 0.05) + noise[i]);

    double[] mixed =
        signal(NoiseRemixer.addNoise(example(own, own), example(seen, pulse), 1).input().values())
            .samples();

    assertThat(Samples.pearson(mixed, pulse)).isCloseTo(0, within(0.01));
    assertThat(Samples.pearson(mixed, noise)).isCloseTo(0.58, within(0.15));
    assertThat(Samples.sd(mixed)).isCloseTo(1, within(1e-5));
  }

  @Test
  void aSwapReplacesThePulseAtItsStrengthAndKeepsTheNoise() {
    double[] old = Pulses.sampled(Pulses.sine(60), 10, 30).samples();
    double[] fresh = Pulses.sampled(Pulses.sine(90), 10, 30).samples();
    double[] noise = Pulses.sampled(Pulses.sine(132), 10, 30).samples();
    double[] seen = new double[old.length];
    Arrays.setAll(seen, i -> 3 * old[i] + 4 * noise[i]);

    TrainingExample swapped = NoiseRemixer.swapPulse(example(seen, old), fresh, 90);

    double[] input = signal(swapped.input().values()).samples();
    assertThat(Samples.pearson(input, old)).isCloseTo(0, within(0.01));
    assertThat(Samples.pearson(input, fresh)).isCloseTo(0.6, within(0.01));
    assertThat(Samples.pearson(input, noise)).isCloseTo(0.8, within(0.01));
    assertThat(signal(swapped.label()).samples()).containsExactly(fresh, within(1e-6));
  }

  private static TrainingExample example(double[] input, double[] label) {
    Conditioning scaled = new Conditioning(0, 0, Conditioning.Scaling.STANDARD, 1);
    return TrainingExample.of(new Preprocessing(scaled, null).of(new Signal(input, 30)), label, 60);
  }
}
