package org.pulsebench.internal.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.results.WindowScore;
import org.pulsebench.testing.Pulses;

/** Time is in seconds, never indices. */
class TimeBaseTest {
  private static final DoubleUnaryOperator PULSE = Pulses.steady(72);

  @ParameterizedTest
  @ValueSource(doubles = {20, 25, 29.26, 35, 100})
  void aPulseReadsTheSameAtAnyFrameRate(double fps) {
    assertReads72(Pulses.times((int) (14 * fps), fps));
  }

  @Test
  void aSaggingFrameRateLeavesTheRateFlat() {
    assertReads72(
        DoubleStream.iterate(0, t -> t < 30, t -> t + (t < 15 ? 1 / 30.0 : 1 / 16.0)).toArray());
  }

  @Test
  void aLateSlowLabelWithARepeatedStampLinesUp() {
    double[] stamps = Arrays.stream(Pulses.times(560, 20)).map(t -> t + 2).toArray();
    stamps[200] = stamps[199];
    Clip clip =
        Clip.of(Pulses.face(PULSE, Pulses.times(900, 30)), Pulses.contact(PULSE, stamps), 30);
    ScoredRecording scored = Scores.of(clip, ScorerSettings.DEFAULT, Scores.pos(clip));
    assertThat(scored.windows().get(0).startSeconds()).isEqualTo(2);
    assertThat(scored.recording().lagSeconds()).isCloseTo(0, within(0.005));
  }

  @Test
  void aLongerLabelIsNotStretchedToFit() {
    Clip clip =
        Clip.of(
            Pulses.face(PULSE, Pulses.times(900, 30)),
            Pulses.contact(PULSE, Pulses.times(1080, 30)),
            30);
    assertThat(clip.reference().samples())
        .containsExactly(Pulses.sampled(PULSE, 30, 30).samples(), within(1e-9));
  }

  private static void assertReads72(double[] frameTimes) {
    Clip clip =
        Clip.of(Pulses.face(PULSE, frameTimes), Pulses.contact(PULSE, Pulses.times(1900, 62)), 30);
    for (Readout readout : new Readout[] {Readout.BEATS, Readout.SPECTRUM}) {
      for (WindowScore score : Scores.of(clip, Scores.by(readout), Scores.pos(clip)).windows()) {
        assertThat(score.estimate().hrBpm()).isCloseTo(72, within(0.5));
        assertThat(score.reference().hrBpm()).isCloseTo(72, within(0.5));
      }
    }
  }
}
