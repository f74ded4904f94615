package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Reference;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.synthetic.LayoutWriters;
import org.pulsebench.testing.DatasetAdapterContract;

class BsiplAdapterTest extends DatasetAdapterContract<BsiplAdapter.Settings> {
  @Override
  protected DatasetAdapter<BsiplAdapter.Settings> adapter() {
    return new BsiplAdapter();
  }

  @Override
  protected BsiplAdapter.Settings settings() {
    return new BsiplAdapter.Settings(RegionSettings.FRAME, "*", "*.csv", 0, 60, 120);
  }

  @Override
  protected void writeDataset(Path folder) {
    LayoutWriters.bsipl(folder, Sines.take(1, 6, 30));
    LayoutWriters.bsipl(folder, Sines.take(2, 6, 30));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "'';V",
        "Sensor 1|;V",
        "'';T,V",
        "Time (ms),PPG|;M,V",
        "PULSE,SPO2,Wave|;72,98,V",
        "sample,value|;I,V",
        "'';I,V"
      })
  void thePulseIsFoundWithOrWithoutHeaderAndTime(String header, String row, @TempDir Path folder)
      throws IOException {
    Sines.write(
        copyTo(folder).resolve("subject1/pulse.csv"),
        header
            + IntStream.range(0, 360)
                .mapToObj(
                    i ->
                        row.replace("T", "" + i / 60.0)
                            .replace("M", "" + (5000 + i / 0.06))
                            .replace("I", "" + i)
                            .replace("V", "" + Sines.pulse(i / 60.0)))
                .collect(Collectors.joining("|")));

    Sines.assertInStep(open(folder).recordings().get(0));
  }

  @ParameterizedTest
  @CsvSource({"2,0,0", "0,3,1", "0,50000,0"})
  void aLateLabelIsToldFromAClockThatStartsElsewhere(
      int late, double origin, int notes, @TempDir Path folder) throws IOException {
    Sines.write(
        copyTo(folder).resolve("subject1/pulse.csv"),
        DoubleStream.of(Sines.times(6, 20))
            .skip(20L * late)
            .mapToObj(time -> (origin + time) + "," + Sines.pulse(time))
            .collect(Collectors.joining("|")));
    Reference reference = Sines.reference(open(folder).recordings().get(0));

    assertThat(reference.pulse().timesSeconds()).startsWith(late);
    assertThat(reference.notes()).hasSize(notes);
  }

  @Test
  void windowsAreTaggedStillForTwoMinutes(@TempDir Path folder) throws IOException {
    Recording recording = open(copyTo(folder)).recordings().get(0);

    assertThat(recording.tags(119)).containsEntry("motion", "still");
    assertThat(recording.tags(121)).containsEntry("motion", "moving");
  }

  @Test
  void patternsAndRatesCanBeOverridden(@TempDir Path folder) {
    Sines.take(1, 6, 20).writeVideo(folder.resolve("anna/camera.avi"), 30);
    Sines.write(folder.resolve("anna/notes.csv"), "a|1|2");
    Sines.write(
        folder.resolve("anna/finger.txt"),
        DoubleStream.of(Sines.times(6, 125))
            .mapToObj(t -> "" + Sines.pulse(t))
            .collect(Collectors.joining("|")));
    var settings =
        new BsiplAdapter.Settings(RegionSettings.FRAME, "cam*", "finger.*", 20, 125, 120);

    Sines.assertInStep(adapter().open(folder, settings).recordings().get(0));
  }

  @Test
  void straysAtTheTopAreNoSubjectsButAnEmptiedOneIs(@TempDir Path folder) throws IOException {
    Path root = copyTo(folder.resolve("bsipl2021"));
    Sines.write(root.resolve("subjects.csv"), "id,age|1,30");
    Sines.write(root.resolve("docs/devices.csv"), "name|camera");
    Files.createDirectory(root.resolve("subject3"));

    assertThat(open(root).recordings())
        .extracting(Recording::id)
        .containsExactly("subject1", "subject2", "subject3");
  }
}
