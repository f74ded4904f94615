package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Recording;
import org.pulsebench.internal.audit.Audit;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.synthetic.LayoutWriters;
import org.pulsebench.testing.DatasetAdapterContract;

class UbfcAdapterTest extends DatasetAdapterContract<UbfcAdapter.Settings> {
  @Override
  protected DatasetAdapter<UbfcAdapter.Settings> adapter() {
    return new UbfcAdapter();
  }

  @Override
  protected UbfcAdapter.Settings settings() {
    return Sines.UBFC;
  }

  @Override
  protected void writeDataset(Path folder) {
    LayoutWriters.ubfcFirstPart(folder.resolve("DATASET_1"), Sines.take(5, 6, 28.7));
    LayoutWriters.ubfc(folder.resolve("DATASET_2"), Sines.take(10, 6, 29.26));
    LayoutWriters.ubfc(folder.resolve("DATASET_2"), Sines.take(9, 6, 23));
  }

  private Recording only(Path folder) {
    return open(folder).recordings().get(0);
  }

  private static void writeLabels(Path folder, double[] times, double origin) {
    Sines.write(
        folder.resolve("subject1/ground_truth.txt"),
        Stream.of(
                DoubleStream.of(times).map(Sines::pulse),
                DoubleStream.of(times).map(time -> 72),
                DoubleStream.of(times).map(time -> origin + time))
            .map(row -> row.mapToObj(Double::toString).collect(Collectors.joining("  ")))
            .collect(Collectors.joining("|")));
  }

  @Test
  void bothPartsAreReadInNaturalOrderAndToldApart(@TempDir Path folder) throws IOException {
    Dataset dataset = open(copyTo(folder));

    assertThat(dataset.recordings())
        .extracting(Recording::id)
        .containsExactly("5-gt", "subject9", "subject10");
    assertThat(dataset.recordings().get(0).tags(0)).containsEntry("part", "DATASET_1");
    assertThat(dataset.officialFolds().get(0))
        .hasSize(12)
        .startsWith("subject38")
        .endsWith("subject49");
    assertThat(dataset.synthetic()).isFalse();
    dataset.recordings().forEach(Sines::assertInStep);
  }

  @Test
  void unevenStampsFarFromZeroTimeTheFramesWhateverTheHeaderSays(@TempDir Path folder) {
    double[] times =
        DoubleStream.of(Sines.times(12, 23)).map(t -> t + 0.3 * Math.sin(t / 2)).toArray();
    Sines.take(1, times, 12).writeVideo(folder.resolve("subject1/renamed.mkv"), 30);
    writeLabels(folder, Arrays.copyOf(times, times.length - 1), 23.5);

    Sines.assertInStep(only(folder));
    assertThat(only(folder).readTraces().notes())
        .singleElement()
        .asString()
        .contains("30.0", "the times are used");
  }

  @Test
  void theVideoClockPairsLabelsWithEvenFrames(@TempDir Path folder) {
    double[] times = DoubleStream.of(Sines.times(4, 30)).map(t -> t + 0.1 * Math.sin(t)).toArray();
    Sines.take(1, times, 4).writeVideo(folder.resolve("subject1/vid.avi"), 30);
    writeLabels(folder, times, 0);
    var even = new UbfcAdapter.Settings(RegionSettings.FRAME, "*", UbfcAdapter.Clock.VIDEO);
    Recording recording = adapter().open(folder, even).recordings().get(0);

    assertThat(Sines.reference(recording).pulse().timesSeconds())
        .containsExactly(Sines.times(4, 30), within(1e-6));
    assertThat(recording.recipe()).isNotEqualTo(only(folder).recipe());
  }

  @ParameterizedTest
  @CsvSource({"36,30", "24,30", "30,20", "36,60"})
  void aLabelOfAnotherLengthOrRateIsNotStretched(
      double seconds, double rateHz, @TempDir Path folder) {
    Sines.take(1, 30, 30).writeVideo(folder.resolve("subject1/vid.avi"), 30);
    writeLabels(folder, Sines.times(seconds, rateHz), 0);

    assertThat(only(folder).readTraces().timesSeconds())
        .containsExactly(Sines.times(30, 30), within(1e-6));
    assertThat(Sines.reference(only(folder)).pulse().timesSeconds())
        .containsExactly(Sines.times(seconds, rateHz), within(1e-6));
    Sines.assertInStep(only(folder));
    assertThat(
            Audit.of(only(folder).readTraces(), Sines.reference(only(folder)), Band.DEFAULT)
                .problems())
        .filteredOn(problem -> problem.contains("30.0 s"))
        .hasSize(seconds == 30 ? 0 : 1);
  }

  @Test
  void changedStampsChangeTheRecipe(@TempDir Path folder) {
    LayoutWriters.ubfc(folder, Sines.take(1, 2, 30));
    String before = only(folder).recipe();
    writeLabels(folder, Sines.times(2.4, 25), 0);

    assertThat(only(folder).recipe()).isNotEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 2 3 4|70 70 70 70|0 0.1 0.05 0.2;:3: value 3: time runs backwards, from 0.1 to 0.05",
        "1 2 x 4|70 70 70 70|0 0.1 0.2 0.3;:1: value 3 holds 'x', which is not a number",
        "1 2 3 4|70 70 70 70|0 0.1;has rows of 4, 4, 2 values",
        "1 2 3 4;needs three rows"
      })
  void aFaultyLabelIsNamedWithItsPlace(String labels, String message, @TempDir Path folder) {
    LayoutWriters.ubfc(folder, Sines.take(1, 1, 30));
    Sines.write(folder.resolve("subject1/ground_truth.txt"), labels);

    assertThatThrownBy(() -> Sines.reference(only(folder)))
        .hasMessageContainingAll("ground_truth.txt", message);
  }

  @Test
  void ofSeveralVideosTheOriginalWinsOrThePatternChooses(@TempDir Path folder) throws IOException {
    LayoutWriters.ubfc(folder, Sines.take(1, 1, 30));
    Path original = folder.resolve("subject1/vid.avi");
    Path small = Files.copy(original, original.resolveSibling("small.avi"));
    assertThat(only(folder).sourceFiles()).containsExactly(original);

    Files.move(original, original.resolveSibling("large.avi"));
    assertThatThrownBy(only(folder)::readTraces)
        .hasMessageContaining("large.avi, small.avi; choose with");
    var chosen = new UbfcAdapter.Settings(RegionSettings.FRAME, "S*.avi", UbfcAdapter.Clock.LABELS);
    assertThat(adapter().open(folder, chosen).recordings().get(0).sourceFiles())
        .containsExactly(small);
  }

  @Test
  void twoCopiesOfASubjectAreRefused(@TempDir Path folder) throws IOException {
    copyTo(folder.resolve("a"));
    copyTo(folder.resolve("b"));

    assertThatThrownBy(() -> open(folder)).hasMessageContaining("holds recording '5-gt' twice");
  }

  @Test
  void linksAreFollowedButNotInCircles(@TempDir Path folder) throws IOException {
    Path view = Files.createDirectory(folder.resolve("view"));
    Files.createSymbolicLink(
        view.resolve("subject9"), copyTo(folder.resolve("store")).resolve("DATASET_2/subject9"));
    Files.createSymbolicLink(view.resolve("loop"), view);

    assertThat(open(view).recordings()).extracting(Recording::id).containsExactly("subject9");
  }
}
