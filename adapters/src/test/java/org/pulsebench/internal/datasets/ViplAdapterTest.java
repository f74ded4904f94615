package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.synthetic.LayoutWriters;
import org.pulsebench.testing.DatasetAdapterContract;

class ViplAdapterTest extends DatasetAdapterContract<ViplAdapter.Settings> {
  @Override
  protected DatasetAdapter<ViplAdapter.Settings> adapter() {
    return new ViplAdapter();
  }

  @Override
  protected ViplAdapter.Settings settings() {
    return Sines.VIPL;
  }

  @Override
  protected void writeDataset(Path folder) {
    LayoutWriters.vipl(folder.resolve("data"), Sines.take(1, 6, 30), 1);
    LayoutWriters.vipl(folder.resolve("data"), Sines.take(2, 6, 30), 2);
  }

  @Test
  void theTimesWinOverTheHeaderAndThePhoneRunsAtThirty(@TempDir Path folder) throws IOException {
    List<Recording> recordings = open(copyTo(folder)).recordings();

    recordings.forEach(Sines::assertInStep);
    assertThat(recordings.get(0).readTraces().notes())
        .singleElement()
        .asString()
        .contains("25.00", "30.00");
    assertThat(Sines.reference(recordings.get(0)).synchronised()).isFalse();
  }

  @Test
  void aFrameRateThatSagsLeavesTheHeartRateFlat(@TempDir Path folder) {
    double[] times =
        DoubleStream.concat(
                DoubleStream.of(Sines.times(10, 30)),
                DoubleStream.of(Sines.times(10, 16)).map(t -> t + 10))
            .toArray();
    LayoutWriters.vipl(folder, Sines.take(1, times, 20), 3);
    Signal video = Sines.green(Sines.clip(open(folder).recordings().get(0)));

    for (int from : new int[] {0, 150, 290}) {
      assertThat(Sines.bpm(video.slice(from, 300))).isCloseTo(Sines.BPM, within(0.5));
    }
  }

  @Test
  void withoutTimesTheWaveGivesTheRateAndSaysSo(@TempDir Path folder) throws IOException {
    LayoutWriters.vipl(folder, Sines.take(1, 8, 19), 1);
    Files.delete(folder.resolve("p1/v1/source1/time.txt"));
    Recording recording = open(folder).recordings().get(0);

    Sines.assertInStep(recording);
    assertThat(recording.readTraces().notes())
        .last()
        .asString()
        .contains("no time.txt", "19.00 fps");
  }

  @Test
  void theFaultCodeIsNoHeartRate(@TempDir Path folder) throws IOException {
    Sines.write(copyTo(folder).resolve("data/p1/v1/source1/gt_HR.csv"), "HR|70|255|0|71");

    assertThat(
            Arrays.toString(
                Sines.reference(open(folder).recordings().get(0)).oximeterBpm().values()))
        .isEqualTo("[70.0, NaN, NaN, 71.0]");
  }

  @Test
  void secondTakesAreListedAndInfraredOnRequest(@TempDir Path folder) throws IOException {
    Files.createDirectories(folder.resolve("p10/v3-2/source3"));
    Files.createDirectories(folder.resolve("p10/v3/source4"));
    Dataset dataset = open(folder);
    var infrared = new ViplAdapter.Settings(RegionSettings.FRAME, "*", List.of(4), 0, 60);

    assertThat(dataset.recordings()).extracting(Recording::id).containsExactly("p10-v3-2-source3");
    assertThat(dataset.recordings().get(0).tags(0))
        .isEqualTo(Map.of("scenario", "v3", "device", "source3"));
    assertThat(dataset.notes()).singleElement().asString().contains("not counted");
    assertThat(adapter().open(folder, infrared).recordings())
        .extracting(Recording::id)
        .containsExactly("p10-v3-source4");
  }

  @Test
  void theFiveFoldsHoldEverySubjectOnce(@TempDir Path folder) throws IOException {
    List<List<String>> folds = open(copyTo(folder)).officialFolds();

    assertThat(folds).hasSize(5);
    assertThat(folds.stream().flatMap(List::stream))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.rangeClosed(1, 107).mapToObj(n -> "p" + n).toList());
  }
}
