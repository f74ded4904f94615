package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Recording;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.synthetic.TaggedLayouts;
import org.pulsebench.testing.DatasetAdapterContract;

class MmpdAdapterTest extends DatasetAdapterContract<MmpdAdapter.Settings> {
  @Override
  protected DatasetAdapter<MmpdAdapter.Settings> adapter() {
    return new MmpdAdapter();
  }

  @Override
  protected MmpdAdapter.Settings settings() {
    return new MmpdAdapter.Settings(RegionSettings.FRAME, false);
  }

  @Override
  protected void writeDataset(Path folder) {
    TaggedLayouts.mmpd(folder, Sines.take(1, 6, 30));
    TaggedLayouts.mmpd(folder, Sines.take(2, 6, 30));
  }

  @Test
  void aFileBySciPyIsInStepAndItsConditionsAreTags() {
    Recording recording = open(OracleLayouts.folder("mmpd")).recordings().get(0);

    Sines.assertInStep(recording);
    assertThat(recording.tags(0))
        .hasSize(8)
        .containsEntry("skin_color", "5")
        .containsEntry("light", "LED-low")
        .containsEntry("motion", "Walking")
        .containsEntry("exercise", "True");
  }

  @Test
  void pixelModelsAreServedFromIt(@TempDir Path folder) {
    Recording recording = open(OracleLayouts.folder("mmpd")).recordings().get(0);
    Path crop = folder.resolve("crop");
    recording.readTraces(Map.of(new CropSettings(8, 0, false), crop));

    assertThat(recording.estimatedFrames()).isEqualTo(180);
    assertThat(crop.toFile().length()).isGreaterThanOrEqualTo(180 * 3 * 8 * 8);
  }

  @Test
  void anUnfinishedDownloadIsNamed(@TempDir Path folder) throws IOException {
    Sines.write(copyTo(folder).resolve("subject2/p2_10.mat.crdownload"), "");
    Files.write(
        folder.resolve("subject2/p2_9.mat"),
        Arrays.copyOf(Files.readAllBytes(folder.resolve("subject2/p2_0.mat")), 500));
    List<Recording> recordings = open(folder).recordings();

    assertThat(recordings)
        .extracting(Recording::id)
        .containsExactly("p1_0", "p2_0", "p2_9", "p2_10");
    assertThatThrownBy(recordings.get(2)::contents).hasMessageContaining("p2_9.mat: is truncated");
    assertThatThrownBy(recordings.get(3)::contents).hasMessageContaining("p2_10.mat: no such file");
  }
}
