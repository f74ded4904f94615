package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Recording;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.synthetic.TaggedLayouts;
import org.pulsebench.testing.DatasetAdapterContract;

class UbfcPhysAdapterTest extends DatasetAdapterContract<UbfcPhysAdapter.Settings> {
  @Override
  protected DatasetAdapter<UbfcPhysAdapter.Settings> adapter() {
    return new UbfcPhysAdapter();
  }

  @Override
  protected UbfcPhysAdapter.Settings settings() {
    return new UbfcPhysAdapter.Settings(RegionSettings.FRAME, false);
  }

  @Override
  protected void writeDataset(Path folder) {
    TaggedLayouts.ubfcPhys(folder, Sines.take(1, 6, 35), 1);
    TaggedLayouts.ubfcPhys(folder, Sines.take(2, 6, 35), 3);
  }

  @Test
  void motionJpegByFfmpegIsInStepWithItsWristband() {
    Recording recording = open(OracleLayouts.folder("ubfc-phys")).recordings().get(0);

    assertThat(recording.id()).isEqualTo("s1_T2");
    assertThat(recording.tags(0)).isEqualTo(Map.of("task", "speech"));
    Sines.assertInStep(recording);
  }

  @Test
  void aPartialDownloadListsWhatHasBegunAndNothingElse(@TempDir Path folder) throws IOException {
    Sines.write(copyTo(folder).resolve("s1/vid_s1_T2.avi.part"), "");
    Sines.write(folder.resolve("s1/eda_s1_T3.csv"), "1|2");
    Sines.write(folder.resolve("s1/info_s1.txt"), "s1");
    TaggedLayouts.ubfcPhys(folder.resolve("s10"), Sines.take(10, 6, 35), 1);
    Files.createDirectory(folder.resolve("s3"));
    List<Recording> recordings = open(folder).recordings();

    assertThat(recordings)
        .extracting(Recording::id)
        .containsExactly("s1_T1", "s1_T2", "s2_T3", "s3_T1", "s10_T1");
    assertThatThrownBy(recordings.get(1)::readTraces)
        .hasMessageContaining("vid_s1_T2.avi: no such file");
  }
}
