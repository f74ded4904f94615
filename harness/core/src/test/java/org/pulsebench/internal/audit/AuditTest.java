package org.pulsebench.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Series;
import org.pulsebench.api.Traces;
import org.pulsebench.testing.Pulses;

class AuditTest {
  private final double[] times = Pulses.times(900, 30);
  private final Traces face = Pulses.face(AuditTest::pulse, times);
  private final Reference label = Pulses.contact(AuditTest::pulse, times);

  @Test
  void aCleanRecordingWithALagHasItMeasuredAndNoProblem() {
    Audit audit = audit(Pulses.contact(t -> pulse(t - 0.2), times));
    assertThat(audit.problems()).isEmpty();
    assertThat(audit.labelLagSeconds()).isCloseTo(0.2, within(0.01));
    assertThat(audit.seconds()).isCloseTo(30, within(1e-9));
    assertThat(audit.fps()).isCloseTo(30, within(1e-9));
  }

  @Test
  void aLagBeyondTheProtocolsLimitIsAProblem() {
    assertThat(audit(Pulses.contact(t -> pulse(t - 2), times)).problems())
        .singleElement()
        .asString()
        .contains("lag of 2.00 s");
  }

  @Test
  void aLabelOfAnotherLengthIsFlagged() {
    assertThat(audit(Pulses.contact(AuditTest::pulse, Pulses.times(1080, 30))).problems())
        .singleElement()
        .asString()
        .contains("36.0 s", "30.0 s");
  }

  @Test
  void aStrangersLabelIsFlaggedUnlessTheVideoShowsNoPulse() {
    Reference stranger = Pulses.contact(Pulses.steady(95), times);
    assertThat(audit(stranger).problems())
        .singleElement()
        .asString()
        .contains("may not belong", "95 bpm");
    assertThat(Audit.of(Pulses.face(t -> 0, times), stranger, Band.DEFAULT).problems()).isEmpty();
  }

  @Test
  void aLabelOfNoiseIsFlagged() {
    assertThat(audit(Pulses.contact(Pulses.noisy(t -> 0, 1, 4), times)).problems())
        .containsExactly("the label shows no clear pulse");
  }

  @Test
  void aWrongOximeterRateIsFlaggedAfterTheReadersNotes() {
    Series oximeter = Series.evenly(Pulses.sampled(t -> 102, 30, 1).samples(), 1);
    Audit audit = audit(new Reference(label.pulse(), oximeter, true, List.of("a note")));
    assertThat(audit.oximeterDisagreementBpm()).isCloseTo(30, within(1.0));
    assertThat(audit.problems())
        .hasSize(2)
        .startsWith("a note")
        .last()
        .asString()
        .contains("oximeter");
  }

  @Test
  void gapsAreCountedAndPlaced() {
    Arrays.fill(face.tracked(), 301, 391, false);
    Arrays.fill(label.pulse().values(), 601, 631, Double.NaN);
    Audit audit = audit(label);
    assertThat(audit.gaps()).isEqualTo(2);
    assertThat(audit.trackingCoverage()).isEqualTo(0.9);
    assertThat(String.join("\n", audit.problems()))
        .contains(
            "not tracked for 3.0 s in a gap from 10.0 s", "stuck for 1.0 s in a gap from 20.0 s");
  }

  @Test
  void aSaggingFrameRateIsNamed() {
    double[] sagging =
        DoubleStream.iterate(0, t -> t < 30, t -> t + (t < 15 ? 1 / 30.0 : 1 / 16.0)).toArray();
    assertThat(Audit.of(Pulses.face(AuditTest::pulse, sagging), label, Band.DEFAULT).problems())
        .singleElement()
        .asString()
        .contains("16.0 and 30.0 fps");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5})
  void aClipOfAFewFramesIsAuditedToo(int frames) {
    double[] few = Pulses.times(frames, 30);
    assertThat(
            Audit.of(
                    Pulses.face(AuditTest::pulse, few),
                    Pulses.contact(AuditTest::pulse, few),
                    Band.DEFAULT)
                .seconds())
        .isLessThan(0.2);
  }

  @Test
  void sharedLabelsAndSharedVideoAreFoundWhateverTheirClocks() {
    Reference other = Pulses.contact(Pulses.steady(95), times);
    Reference retimed = Reference.of(Series.evenly(label.pulse().values(), 25));
    assertThat(
            DuplicateCheck.find(
                List.of(
                    DuplicateCheck.Entry.of("a", face, label),
                    DuplicateCheck.Entry.of("b", face, other),
                    DuplicateCheck.Entry.of("c", Pulses.face(Pulses.sine(60), times), retimed))))
        .containsExactly(
            "duplicate content: a, b have the same video or traces",
            "duplicate content: a, c have the same label");
  }

  private Audit audit(Reference reference) {
    return Audit.of(face, reference, Band.DEFAULT);
  }

  private static double pulse(double t) {
    return Pulses.beat(1.2 * t + 0.2 * Math.sin(0.6 * t) + 0.05 * Math.sin(1.7 * t));
  }
}
