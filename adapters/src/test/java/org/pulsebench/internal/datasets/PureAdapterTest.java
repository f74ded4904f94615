package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Reference;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.synthetic.LayoutWriters;
import org.pulsebench.testing.DatasetAdapterContract;

class PureAdapterTest extends DatasetAdapterContract<PureAdapter.Settings> {
  @Override
  protected DatasetAdapter<PureAdapter.Settings> adapter() {
    return new PureAdapter();
  }

  @Override
  protected PureAdapter.Settings settings() {
    return new PureAdapter.Settings(RegionSettings.FRAME);
  }

  @Override
  protected void writeDataset(Path folder) {
    LayoutWriters.pure(folder, Sines.take(1, 5, 20));
    LayoutWriters.pure(folder, Sines.take(2, 5, 15));
  }

  /** Moves a recording's frames and JSON file out of the published nesting. */
  static void renest(Path root, String id, String frames, String labels) throws IOException {
    Path target = Files.createDirectories(root.resolve(frames.replace("ID", id)));
    for (Path image : FolderEntries.list(root.resolve(id).resolve(id)).files()) {
      Files.move(image, target.resolve(image.getFileName()));
    }
    Files.move(
        root.resolve(id).resolve(id + ".json"),
        root.resolve(labels.replace("ID", id)).resolve(id + ".json"));
    for (Path folder : List.of(root.resolve(id).resolve(id), root.resolve(id))) {
      if (folder.toFile().list().length == 0) {
        Files.delete(folder);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"ID/ID,ID", "ID,''", "ID,ID", "ID/ID,ID/ID", "'',''"})
  void everyNestingReadsAlike(String frames, String labels, @TempDir Path folder)
      throws IOException {
    renest(copyTo(folder), "01-01", frames, labels);
    renest(folder, "02-01", frames, labels);
    Dataset dataset = open(folder);

    assertThat(dataset.recordings()).extracting(Recording::subject).containsExactly("01", "02");
    assertThat(dataset.recordings().get(0).tags(0)).containsEntry("task", "steady");
    assertThat(dataset.officialFolds()).containsExactly(List.of("02", "03", "10"));
    dataset.recordings().forEach(Sines::assertInStep);
  }

  @Test
  void nanosecondsSurviveAnOriginBeyondTwoToThe53(@TempDir Path folder) throws IOException {
    assertThat(open(copyTo(folder)).recordings().get(1).readTraces().timesSeconds()[1])
        .isEqualTo(0.066666667);
  }

  @Test
  void onlyTheUnpublishedRecordingMayBeEmpty(@TempDir Path folder) throws IOException {
    Files.createDirectory(copyTo(folder).resolve("06-02"));
    Files.createDirectory(folder.resolve("06-03"));
    Dataset dataset = open(folder);

    assertThat(dataset.recordings())
        .extracting(Recording::id)
        .containsExactly("01-01", "02-01", "06-03");
    assertThat(dataset.notes()).singleElement().asString().startsWith("06-02 has no frames");
  }

  @Test
  void renamedFramesTakeTheirTimesFromTheJson(@TempDir Path folder) throws IOException {
    List<Path> images = FolderEntries.list(copyTo(folder).resolve("01-01/01-01")).files();
    for (int i = 0; i < images.size(); i++) {
      Files.move(images.get(i), images.get(i).resolveSibling(i + ".png"));
    }

    Sines.assertInStep(open(folder).recordings().get(0));
  }

  @Test
  void probeErrorsAreGapsAndLostFramesAreNoted(@TempDir Path folder) throws IOException {
    Path labels = copyTo(folder).resolve("01-01/01-01.json");
    Files.writeString(
        labels, Files.readString(labels).replaceFirst("probeError\": false", "probeError\": true"));
    Files.delete(FolderEntries.list(folder.resolve("01-01/01-01")).files().get(0));
    Reference reference = Sines.reference(open(folder).recordings().get(0));

    assertThat(reference.pulse().values()[0]).isNaN();
    assertThat(reference.pulse().timesSeconds()[0]).isEqualTo(-0.05);
    assertThat(reference.notes())
        .containsExactly(
            "the oximeter reports a probe error in 1 of 300 samples",
            "01-01.json lists 100 frames, and the folder holds 99");
  }
}
