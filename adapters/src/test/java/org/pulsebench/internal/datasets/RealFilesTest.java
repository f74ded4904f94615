package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.Contents;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Signal;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.signal.Resampler;
import org.pulsebench.internal.tables.BatchStamps;
import org.pulsebench.testing.TestData;

/** The adapters on the real files that exist. */
class RealFilesTest {
  private static double last(double[] values) {
    return values[values.length - 1];
  }

  @ParameterizedTest
  @CsvSource({"ubfc-trace,1,1,face,", "ubfc-rough,231,40,,pos", "pure-rough,378,10,,pos"})
  void tablesAreListedAndHideTheirReference(
      String name, int recordings, long subjects, String region, String column) {
    TableAdapter adapter = new TableAdapter();
    Dataset dataset = adapter.open(TestData.folder(name), adapter.defaults());
    Recording first = dataset.recordings().get(0);

    assertThat(dataset.recordings()).hasSize(recordings);
    assertThat(dataset.recordings().stream().map(Recording::subject).distinct().count())
        .isEqualTo(subjects);
    assertThat(first.readTraces().contents())
        .isEqualTo(
            new Contents(Stream.ofNullable(region).toList(), Stream.ofNullable(column).toList()));
    assertThat(first.readReference(first.readTraces()).pulse().length()).isGreaterThan(299);
  }

  @Test
  void ubfcFramesTakeTheStampsOfTheirLabels() {
    var settings =
        new UbfcAdapter.Settings(
            RegionSettings.rectangle(0, 0, 10, 10), "*", UbfcAdapter.Clock.LABELS);
    Dataset dataset = new UbfcAdapter().open(TestData.folder("ubfc-h264"), settings);
    Recording lateStarter = dataset.recordings().get(1);
    Traces traces = lateStarter.readTraces();

    assertThat(dataset.recordings())
        .extracting(Recording::id)
        .hasSize(12)
        .startsWith("subject3", "subject4", "subject8");
    assertThat(traces.timesSeconds()).hasSize(1368).doesNotHaveDuplicates();
    assertThat(last(traces.timesSeconds())).isCloseTo(46.234, within(0.001));
    for (Recording recording : dataset.recordings()) {
      assertThat(recording.readReference(traces).pulse().timesSeconds())
          .startsWith(0)
          .hasSizeBetween(1368, 2046);
    }
  }

  @Test
  void theDumpOfUbfcsFirstPartKeepsItsStampsAndAgreesWithItsOximeter() {
    Reference label =
        UbfcLabels.ofDump(TestData.folder("ubfc-labels").resolve("gtdump.xmp")).reference();
    double[] times = label.timesSeconds();
    Signal wave = Resampler.onGrid(LabelOrigin.firstSample(label).pulse(), 30, 42 * 30, 1);

    assertThat(times).startsWith(0.014, 0.030, 0.047);
    assertThat((times.length - 1) / (last(times) - times[0])).isCloseTo(62.1, within(0.05));
    assertThat(label.notes()).isEmpty();
    assertThat(Sines.bpm(wave))
        .isCloseTo(
            DoubleStream.of(label.oximeterBpm().values()).average().orElseThrow(), within(1.0));
  }

  @Test
  void ubfcsJitterIsNotTakenForBatches() {
    for (Path subject : FolderEntries.list(TestData.folder("ubfc-h264")).folders()) {
      UbfcLabels labels = UbfcLabels.ofRows(subject.resolve("ground_truth.txt"));

      assertThat(BatchStamps.recover(labels.seconds(), labels::pulse)).isEmpty();
    }
  }

  @Test
  void anOximetersLogIsAReferenceWithoutAWaveform() {
    TableAdapter adapter = new TableAdapter();
    Dataset dataset = adapter.open(TestData.folder("fingertips"), adapter.defaults());

    assertThat(dataset.recordings().stream().map(Sines::reference))
        .noneMatch(Reference::hasWaveform)
        .extracting(label -> label.oximeterBpm().values()[0])
        .containsExactly(57.0, 66.0, 60.0);
  }

  @Test
  void viplLabelsParseWithoutTheirVideo() {
    ViplAdapter adapter = new ViplAdapter();
    Path root = TestData.folder("vipl-labels");
    Recording recording = adapter.open(root, adapter.defaults()).recordings().get(0);
    FolderEntries folder = FolderEntries.list(root.resolve("p1/v1/source1"));
    Reference reference = new ViplRecording(folder, false, adapter.defaults()).reference();
    double[] frames = ViplRecording.frameTimes(folder.require("time.txt"));

    assertThat(recording.id()).isEqualTo("p1-v1-source1");
    assertThatThrownBy(recording::readTraces).hasMessageContaining("holds no video");
    assertThat(frames).hasSize(1036).startsWith(0, 0.032).endsWith(34.736);
    assertThat(reference.pulse().values()).hasSize(2084).startsWith(64, 62);
    assertThat(last(reference.pulse().timesSeconds())).isCloseTo(last(frames), within(0.05));
    assertThat(reference.oximeterBpm().values()).hasSize(36).startsWith(67, 67, 66);
  }
}
