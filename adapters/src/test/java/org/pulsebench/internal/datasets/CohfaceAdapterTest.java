package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Recording;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.synthetic.TaggedLayouts;
import org.pulsebench.testing.DatasetAdapterContract;

class CohfaceAdapterTest extends DatasetAdapterContract<CohfaceAdapter.Settings> {
  @Override
  protected DatasetAdapter<CohfaceAdapter.Settings> adapter() {
    return new CohfaceAdapter();
  }

  @Override
  protected CohfaceAdapter.Settings settings() {
    return new CohfaceAdapter.Settings(RegionSettings.FRAME, "*", false);
  }

  @Override
  protected void writeDataset(Path folder) {
    TaggedLayouts.cohface(folder, Sines.take(1, 6, 20), 0);
    TaggedLayouts.cohface(folder, Sines.take(2, 6, 20), 3);
  }

  @Test
  void labelsByH5pyAreInStepAndOnlyTheirIlluminationIsRead() {
    Recording recording = open(OracleLayouts.folder("cohface")).recordings().get(0);

    Sines.assertInStep(recording);
    assertThat(Sines.reference(recording).pulse().timesSeconds()).startsWith(1 / 256.0);
    assertThat(recording.tags(0)).isEqualTo(Map.of("illumination", "lamp"));
    assertThat(recording.recipe() + Sines.reference(recording).notes()).doesNotContain("1899");
  }

  @Test
  void theOfficialSplitComesFromItsOwnFiles(@TempDir Path folder) throws IOException {
    Path lists = copyTo(folder.resolve("cohface")).resolve("protocols/all");
    Sines.write(lists.resolve("train.txt"), "1/0/data|1/1/data|4/0/data");
    Sines.write(lists.resolve("dev.txt"), "3/0/data\r|");
    Sines.write(lists.resolve("test.txt"), "2/0/data|2/3/data|11/0/data");
    Sines.write(lists.resolveSibling("clean/test.txt"), "1/0/data");
    Dataset dataset = open(folder);

    assertThat(dataset.officialFolds()).containsExactly(List.of("2", "11"));
    assertThat(dataset.officialValidation()).containsExactly("3");

    Sines.write(lists.resolve("test.txt"), "2/0/data|everyone");
    assertThat(open(folder).officialFolds()).isEmpty();
    assertThat(open(folder).notes()).singleElement().asString().contains("test.txt:2");
  }

  @Test
  void damagedLabelsAreReadOrRefusedByName(@TempDir Path folder) throws IOException {
    byte[] sound = Files.readAllBytes(OracleLayouts.folder("cohface").resolve("1/0/data.hdf5"));
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 150; trial++) {
      byte[] bytes =
          Arrays.copyOf(sound, trial % 3 == 0 ? random.nextInt(sound.length) : sound.length);
      for (int i = 0; i < 8; i++) {
        bytes[random.nextInt(Math.min(bytes.length, 2048))] = (byte) random.nextInt();
      }
      Path file = Files.write(folder.resolve(trial + ".hdf5"), bytes);
      assertThat(CohfaceLabels.tags(file).toString()).doesNotContain("1899");
      try {
        assertThat(CohfaceLabels.reference(file).pulse().timesSeconds()).isSorted();
      } catch (InputException e) {
        assertThat(e).hasMessageContaining(file.toString()).hasMessageNotContaining("1899");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(40);
  }
}
