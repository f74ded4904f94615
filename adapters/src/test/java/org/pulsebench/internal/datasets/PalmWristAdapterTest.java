package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Recording;
import org.pulsebench.internal.datasets.PalmWristAdapter.Channel;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.synthetic.LayoutWriters;
import org.pulsebench.testing.DatasetAdapterContract;

class PalmWristAdapterTest extends DatasetAdapterContract<PalmWristAdapter.Settings> {
  @Override
  protected DatasetAdapter<PalmWristAdapter.Settings> adapter() {
    return new PalmWristAdapter();
  }

  @Override
  protected PalmWristAdapter.Settings settings() {
    return reading(Channel.WRIST, false);
  }

  private static PalmWristAdapter.Settings reading(Channel channel, boolean inverted) {
    return new PalmWristAdapter.Settings(
        RegionSettings.FRAME, "*", "ppg.csv", channel, inverted, 0, 100);
  }

  @Override
  protected void writeDataset(Path folder) {
    LayoutWriters.palmWrist(folder, Sines.take(1, 5, 100));
    LayoutWriters.palmWrist(folder, Sines.take(2, 1, 100));
  }

  @Test
  void aCapturesCountsAreTurnedToRiseWithBloodVolume(@TempDir Path folder) throws IOException {
    Recording recording = open(copyTo(folder)).recordings().get(0);

    assertThat(List.of(recording.id(), recording.subject()))
        .containsExactly("subject1-clip1", "subject1");
    assertThat(recording.contents().regions()).startsWith("palm");
    Sines.assertInStep(recording);
  }

  @ParameterizedTest
  @CsvSource({"WRIST,'[-10.0, NaN, -12.0]'", "PALM,'[-1.0, -2.0, -3.0]'"})
  void theChosenChannelKeepsItsGapsAndLosesACutLine(
      Channel channel, String values, @TempDir Path folder) throws IOException {
    Files.writeString(
        copyTo(folder).resolve("subject2/clip1/ppg.csv"),
        "# pulsebench-rig-capture: 1\ntime_s,palm,wrist\n0,1,10\n0.01,2,\n0.02,3,12\n0.03,4,1");
    Recording recording = adapter().open(folder, reading(channel, false)).recordings().get(1);

    assertThat(Arrays.toString(Sines.reference(recording).pulse().values())).isEqualTo(values);
  }

  @ParameterizedTest
  @CsvSource({"frames,1", "'',-1"})
  void framesAndASingleColumnRunAtAHundredHertz(String subfolder, int sign, @TempDir Path folder) {
    Path clip = folder.resolve("anna/first");
    Sines.take(1, 5, 100).writeFrames(i -> clip.resolve(subfolder).resolve("f" + i + ".png"));
    Sines.write(
        clip.resolve("ppg.csv"),
        DoubleStream.of(Sines.times(5, 100))
            .mapToObj(t -> "" + sign * Sines.pulse(t))
            .collect(Collectors.joining("|")));

    Sines.assertInStep(
        adapter().open(folder, reading(Channel.WRIST, sign < 0)).recordings().get(0));
  }

  @Test
  void aSubjectWhoseOnlyClipHasFramesAndNoPulseIsStillListed(@TempDir Path folder)
      throws IOException {
    Path clip = copyTo(folder).resolve("subject3/clip1");
    Sines.take(1, 0.1, 100).writeFrames(i -> clip.resolve("frames/" + i + ".png"));
    List<Recording> recordings = open(folder).recordings();

    assertThat(recordings).extracting(Recording::id).endsWith("subject3-clip1");
    assertThatThrownBy(() -> Sines.reference(recordings.get(2))).hasMessageContaining("ppg.csv");
  }
}
