package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Reference;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.synthetic.LayoutRecording;
import org.pulsebench.internal.synthetic.SampleDataset;
import org.pulsebench.testing.DatasetAdapterContract;

class TableAdapterTest extends DatasetAdapterContract<TableAdapter.Settings> {
  private static final String COLUMNS = "recording,subject,source,reference";

  @Override
  protected DatasetAdapter<TableAdapter.Settings> adapter() {
    return new TableAdapter();
  }

  @Override
  protected TableAdapter.Settings settings() {
    return new TableAdapter.Settings(RegionSettings.FRAME);
  }

  @Override
  protected void writeDataset(Path folder) {
    new SampleDataset("table", 2, 2, 1, false).write(folder);
  }

  private Recording only(Path folder, String index) {
    Sines.write(folder.resolve("dataset.csv"), index);
    return open(folder).recordings().get(0);
  }

  private static String rows(double[] times, double origin, String pattern) {
    return DoubleStream.of(times)
        .mapToObj(
            t ->
                pattern
                    .replace("T", "" + (origin + t))
                    .replace("P", "" + Sines.pulse(t))
                    .replace("C", "" + (100 - Sines.pulse(t))))
        .collect(Collectors.joining("|"));
  }

  @Test
  void idsStayTextAndFurtherColumnsAreTags(@TempDir Path folder) {
    Recording recording =
        only(folder, "Subject;Recording;Source;Reference;Room;Note|01;1.0;a.csv;a.csv;lab, east;");

    assertThat(List.of(recording.id(), recording.subject())).containsExactly("1.0", "01");
    assertThat(recording.tags(0)).isEqualTo(Map.of("room", "lab, east"));
  }

  @ParameterizedTest
  @CsvSource({"windows-1252,Zoë,Zoë", "windows-1251,Зоя,Çîÿ", "GBK,张三,ÕÅÈý"})
  void aGuessedCodePageIsNamedWithWhatItGave(
      String charset, String id, String read, @TempDir Path folder) throws IOException {
    String index = COLUMNS + "\r\na,s,a.csv,a.csv\r\nb," + id + ",b.csv,b.csv\r\n";
    Files.writeString(folder.resolve("dataset.csv"), index, Charset.forName(charset));

    assertThat(open(folder).notes())
        .singleElement()
        .asString()
        .startsWith("dataset.csv:3: is not UTF-8")
        .contains("'b," + read + ",b.csv,b.csv'", "save the file as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.csv", "./a.csv", "link.csv"})
  void aMethodNeverSeesTheReferenceUnderAnyOfItsNames(String reference, @TempDir Path folder)
      throws IOException {
    Path file = Sines.write(folder.resolve("a.csv"), "time_s,mine,PPG,hr|0,1,5,60|0.1,2,6,60");
    Files.createSymbolicLink(folder.resolve("link.csv"), file);
    Recording recording = only(folder, COLUMNS + "|a,s,a.csv," + reference);

    assertThat(recording.contents().columns()).containsExactly("mine");
    assertThat(recording.readTraces().columns()).containsOnlyKeys("mine");
    assertThat(Sines.reference(recording).pulse().values()).containsExactly(5, 6);
  }

  @Test
  void aSignalIsNeverTakenForItsOwnReference(@TempDir Path folder) {
    Sines.write(folder.resolve("a.csv"), "time_s,bvp|0,1|0.1,2");

    assertThatThrownBy(() -> Sines.reference(only(folder, COLUMNS + "|a,s,a.csv,a.csv")))
        .hasMessageContaining("has no column 'ppg'");
  }

  @Test
  void aSlowLabelThatStartsLateAndRepeatsAStampLinesUp(@TempDir Path folder) {
    double[] late =
        DoubleStream.concat(DoubleStream.of(Sines.times(12, 20)).skip(40), DoubleStream.of(5))
            .sorted()
            .toArray();
    Sines.write(
        folder.resolve("a.csv"), "time_s,r,g,b|" + rows(Sines.times(12, 30), 1000.3, "T,C,C,C"));
    Sines.write(folder.resolve("p.csv"), "time_s,ppg|" + rows(late, 1000.3, "T,P"));
    Recording recording = only(folder, COLUMNS + "|a,s,a.csv,p.csv");

    assertThat(Sines.reference(recording).pulse().timesSeconds()[0]).isCloseTo(2, within(1e-9));
    Sines.assertInStep(recording);
  }

  @Test
  void stampedFramesShareTheirClockWithTheReference(@TempDir Path folder) {
    Sines.take(1, 6, 25)
        .writeFrames(i -> folder.resolve("a/" + (1_700_000_000_000L + 40L * i) + ".png"));
    double[] early = DoubleStream.of(Sines.times(7, 50)).map(time -> time - 0.4).toArray();
    Sines.write(folder.resolve("p.csv"), "time_s,ppg|" + rows(early, 1.7e9, "T,P"));

    Sines.assertInStep(only(folder, COLUMNS + "|a,s,a,p.csv"));
  }

  @Test
  void aReferenceOnAnotherClockIsUsedWithAWarning(@TempDir Path folder) {
    Sines.take(1, 6, 30).writeVideo(folder.resolve("a.avi"), 30);
    Sines.write(folder.resolve("p.csv"), "time_s,ppg|" + rows(Sines.times(6, 60), 1.7e9, "T,P"));
    Reference reference = Sines.reference(only(folder, COLUMNS + "|a,s,a.avi,p.csv"));

    assertThat(reference.pulse().timesSeconds()).startsWith(0);
    assertThat(reference.synchronised()).isFalse();
    assertThat(reference.notes()).singleElement().asString().contains("never overlap");
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 25, 29.26, 35, 100})
  void noRateIsAssumedForAnyKindOfSource(double fps, @TempDir Path folder) {
    LayoutRecording take = Sines.take(1, 5, fps);
    take.writeVideo(folder.resolve("in/a.avi"), fps);
    take.writeFrames(i -> folder.resolve("in/frames/" + i + ".png"));
    Sines.write(folder.resolve("in/a.csv"), "r,g,b|" + rows(take.frameSeconds(), 0, "C,C,C"));
    Sines.write(folder.resolve("p.csv"), rows(Sines.times(5, 64), 0, "P"));
    Sines.write(
        folder.resolve("dataset.csv"),
        COLUMNS
            + ",source_hz,reference_hz|a,s,in\\a.avi,p.csv,,64|b,s,in/frames,p.csv,F,64|c,s,in/a.csv,p.csv,F,64"
                .replace("F", "" + fps));

    assertThat(open(folder).recordings()).hasSize(3).allSatisfy(Sines::assertInStep);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "recording,subject,source|a,s,a.csv;has no column 'reference'",
        COLUMNS + ";has a header and no rows",
        COLUMNS + "|a,,a.csv,a.csv;:2: column 'subject' is empty",
        COLUMNS + "|a,s,x,y|a,s,x,y;:3: recording 'a' is already on line 2",
        COLUMNS + ",source_hz|a,s,x,y,0;:2: column 'source_hz' must be empty or from 1",
        COLUMNS + "|a,s,x.csv,y.csv;:2: column 'source' names 'x.csv', which does not exist"
      })
  void aFaultyIndexIsNamedWithItsPlace(String index, String message, @TempDir Path folder) {
    assertThatThrownBy(() -> only(folder, index).readTraces())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("dataset.csv", message);
  }
}
