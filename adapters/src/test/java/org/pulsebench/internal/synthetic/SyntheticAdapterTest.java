package org.pulsebench.internal.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Signal;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.audit.Audit;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.scoring.Scorer;
import org.pulsebench.internal.scoring.ScorerSettings;
import org.pulsebench.internal.signal.BandPass;
import org.pulsebench.internal.signal.Lag;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.internal.synthetic.SyntheticSettings.Site;
import org.pulsebench.testing.DatasetAdapterContract;

class SyntheticAdapterTest extends DatasetAdapterContract<SyntheticSettings> {
  private static final Scorer SCORER = new Scorer(ScorerSettings.DEFAULT);

  @Override
  protected DatasetAdapter<SyntheticSettings> adapter() {
    return new SyntheticAdapter();
  }

  @Override
  protected SyntheticSettings settings() {
    return new SyntheticSettings(2, 2, 4, 1, Site.PALM, 100, 0, 1, 1, 1, 1, 2, 60);
  }

  @Override
  protected void writeDataset(Path folder) {
    // The adapter reads no files.
  }

  private static SyntheticRecording calm(double fps, double bpm, double variability, double lagMs) {
    return new SyntheticRecording(
        new SyntheticSettings(1, 1, 60, 1, Site.FACE, fps, bpm, variability, 0, 0, 0, 2, lagMs),
        1,
        1);
  }

  private static Clip clip(Recording recording) {
    Traces traces = recording.readTraces();
    return Clip.of(traces, recording.readReference(traces), 30);
  }

  private static Signal pos(Frames frames, String region) {
    return Rough.pos(frames.region(region));
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 29.26, 100})
  void theSkinBeatsAtTheKnownTimesAtAnyFrameRate(double fps) {
    SyntheticRecording recording = calm(fps, 72, 1, 0);
    double[] found = SCORER.beats(pos(clip(recording).frames(), "face"));
    double[] known =
        DoubleStream.of(recording.beatsSeconds()).filter(t -> t > 2 && t < 58).toArray();

    assertThat(known).hasSizeBetween(64, 70);
    for (double beat : known) {
      assertThat(DoubleStream.of(found).map(t -> Math.abs(t - beat)).min().orElseThrow())
          .isLessThan(0.03);
    }
  }

  @Test
  void variabilityScalesTheSpreadOfIntervals() {
    assertThat(Samples.differences(calm(30, 75, 0, 0).beatsSeconds()))
        .containsOnly(new double[] {0.8}, within(1e-9));
    assertThat(Samples.sd(Samples.differences(calm(30, 75, 1, 0).beatsSeconds())))
        .isBetween(0.02, 0.07);
  }

  @Test
  void theLabelLagsByWhatWasAsked() {
    Clip clip = clip(calm(30, 72, 1, 200));
    Lag lag =
        Lag.between(
            pos(clip.frames(), "face"), BandPass.pulse(clip.reference(), Band.DEFAULT), 0.5);

    assertThat(lag.seconds()).isCloseTo(0.2, within(0.02));
  }

  @Test
  void everyPersonsBeatHasADicroticNotch() {
    SyntheticSettings steady =
        new SyntheticSettings(12, 1, 5, 1, Site.FACE, 30, 60, 0, 0, 0, 0, 0, 0);
    for (int subject = 1; subject <= 12; subject++) {
      Heart heart = new Heart(Person.numbered(1, subject), steady, new SceneRandom(1, "test"));
      double peak = heart.beatsSeconds()[10];
      double[] slope =
          Samples.differences(
              IntStream.range(3, 60).mapToDouble(i -> heart.volume(peak + i / 100.0)).toArray());

      assertThat(DoubleStream.of(slope).max().orElseThrow()).as("subject " + subject).isPositive();
    }
  }

  @Test
  void aRecordingDependsOnItsSeedAndNotOnHowManyOthersThereAre() {
    BiFunction<Integer, Long, double[]> green =
        (subjects, seed) ->
            new SyntheticRecording(
                    new SyntheticSettings(
                        subjects, 1, 2, seed, Site.FACE, 30, 0, 1, 1, 1, 1, 2, 60),
                    2,
                    1)
                .readTraces()
                .regions()
                .get("face")
                .green();

    assertThat(green.apply(2, 1L)).isEqualTo(green.apply(9, 1L)).isNotEqualTo(green.apply(2, 2L));
  }

  @Test
  void theDefaultIsAboutAsHardAsCompressedVideoAndHarderOnTheCheeks() {
    Dataset dataset = adapter().open(Path.of(""), adapter().defaults());
    List<Clip> clips = dataset.recordings().stream().map(SyntheticAdapterTest::clip).toList();

    assertThat(dataset.synthetic()).isTrue();
    assertThat(posErrorBpm(clips, "face"))
        .isBetween(4.0, 12.0)
        .isLessThan(posErrorBpm(clips, "cheeks"));
  }

  @ParameterizedTest
  @CsvSource({"FACE,30", "PALM,100"})
  void theDefaultsRaiseNoAuditWarning(Site site, double fps) {
    var settings =
        new SyntheticSettings(
            12, 1, site == Site.FACE ? 60 : 20, 1, site, fps, 0, 1, 1, 1, 1, 2, 60);
    for (Recording recording : adapter().open(Path.of(""), settings).recordings()) {
      Traces traces = recording.readTraces();

      assertThat(Audit.of(traces, recording.readReference(traces), Band.DEFAULT).problems())
          .as(recording.id())
          .isEmpty();
    }
  }

  private static double posErrorBpm(List<Clip> clips, String region) {
    return clips.stream()
        .flatMapToDouble(
            clip ->
                IntStream.rangeClosed(0, 10)
                    .mapToDouble(
                        k ->
                            SCORER.rhythm(pos(clip.frames().slice(150 * k, 300), region)).hrBpm()
                                - SCORER.rhythm(clip.reference().slice(150 * k, 300)).hrBpm()))
        .map(Math::abs)
        .average()
        .orElseThrow();
  }

  @Test
  void hardPalmsBlurTheWaveformAndLeaveThePulse() {
    double[] correlations = new double[2];
    for (int hard = 0; hard < 2; hard++) {
      SyntheticSettings settings =
          new SyntheticSettings(6, 1, 20, 5, Site.PALM, 100, 0, 1, 1, 1, 1, 2, 0, hard == 1);
      for (int subject = 1; subject <= 6; subject++) {
        Clip clip = clip(new SyntheticRecording(settings, subject, 1));
        Signal green =
            BandPass.pulse(new Signal(clip.frames().region("palm").green(), 30), Band.DEFAULT);
        correlations[hard] -=
            new PearsonsCorrelation()
                    .correlation(
                        green.samples(), BandPass.pulse(clip.reference(), Band.DEFAULT).samples())
                / 6;
      }
    }

    assertThat(correlations[0]).isGreaterThan(0.95);
    assertThat(correlations[1]).isBetween(0.7, 0.92);
  }
}
