package org.pulsebench.internal.datasets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Contents;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.synthetic.LayoutWriters;
import org.pulsebench.internal.tables.TimeColumn;

/** Every parser meets damaged files, and either names the file or gives a sound result. */
class LabelFuzzTest {
  private static final int TRIALS = Integer.getInteger("pulsebench.fuzz.trials", 400);
  private static final List<String> SPLINTERS =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\"",
          "-",
          ".",
          "e",
          "#",
          "# ",
          ":",
          "\0",
          "\uFEFF",
          "NaN",
          "1e308",
          "-1e308",
          "99999999999999999999",
          "12:30:00",
          "é",
          "{",
          "}",
          "[",
          "]",
          "null",
          "sep=;\n",
          "time_s",
          "..");

  @TempDir Path root;

  private void fuzz(String name, Runnable parser) throws IOException {
    Path file = root.resolve(name);
    byte[] sound = Files.readAllBytes(file);
    parser.run();
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Files.write(file, damaged(sound, random));
      try {
        parser.run();
      } catch (InputException e) {
        assertThat(e.getMessage())
            .startsWith(root.toString())
            .doesNotContain("Exception", "\n")
            .hasSizeLessThan(900);
        refused++;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(
            "trial " + trial + ":\n" + new String(Files.readAllBytes(file), UTF_8), e);
      }
    }
    assertThat(refused).isBetween(1, TRIALS - 1);
  }

  private static byte[] damaged(byte[] sound, Random random) {
    StringBuilder text = new StringBuilder(new String(sound, UTF_8));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      // Half of the damage falls on the start, which decides a table's form.
      int at =
          random.nextInt(1 + (random.nextBoolean() ? text.length() : Math.min(40, text.length())));
      int end = Math.min(text.length(), at + random.nextInt(12));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
        case 2, 3 -> text.delete(at, end);
        case 4 -> text.insert(at, (char) random.nextInt(256));
        default ->
            text.replace(
                at, Math.min(end, at + 2), SPLINTERS.get(random.nextInt(SPLINTERS.size())));
      }
    }
    return text.toString()
        .getBytes(
            List.of(UTF_8, UTF_8, StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)
                .get(random.nextInt(4)));
  }

  private static void assertSound(double[] times) {
    assertThat(times).isNotEmpty().isSorted();
    assertThat(times[times.length - 1] - times[0]).isBetween(0.0, 2 * TimeColumn.MAX_SECONDS);
  }

  private static void assertSound(Reference reference) {
    assertSound(reference.timesSeconds());
    assertThat(DoubleStream.of(reference.pulse().values()).noneMatch(Double::isInfinite)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dataset.csv", "a.csv", "p.csv"})
  void tables(String name) throws IOException {
    Sines.write(
        root.resolve("dataset.csv"),
        "recording,subject,source,reference,source_hz|a,s,a.csv,p.csv,|b,s,a.csv,a.csv,30");
    Sines.write(
        root.resolve("a.csv"),
        "time_s,r,g,b,mine,ppg|0,1,2,3,4,5|0.03,1.5,2,3,4,6|0.07,1,2,3,-4,7");
    Sines.write(root.resolve("p.csv"), "Time;PPG|0;1,5|20;2|40;3|60;2");
    TableAdapter adapter = new TableAdapter();
    fuzz(
        name,
        () -> {
          for (Recording recording :
              adapter.open(root, new TableAdapter.Settings(RegionSettings.FRAME)).recordings()) {
            Contents promised = recording.contents();
            Traces traces = recording.readTraces();
            assertThat(traces.contents()).isEqualTo(promised);
            assertSound(traces.timesSeconds());
            assertSound(recording.readReference(traces));
          }
        });
  }

  @Test
  void ubfc() throws IOException {
    LayoutWriters.ubfc(root, Sines.take(1, 0.2, 30));
    LayoutWriters.ubfcFirstPart(root, Sines.take(1, 0.2, 30));
    Traces traces =
        TraceSource.of(root.resolve("subject1/vid.avi"), 0, RegionSettings.FRAME).read();
    fuzz(
        "1-gt/gtdump.xmp",
        () -> assertSound(UbfcLabels.ofDump(root.resolve("1-gt/gtdump.xmp")).reference()));
    fuzz(
        "subject1/ground_truth.txt",
        () -> {
          UbfcLabels labels = UbfcLabels.ofRows(root.resolve("subject1/ground_truth.txt"));
          assertSound(labels.timeFrames(traces).timesSeconds());
          assertSound(labels.reference());
        });
  }

  @Test
  void pure() throws IOException {
    LayoutWriters.pure(root, Sines.take(1, 0.1, 30));
    PureRecording recording =
        new PureRecording(
            "01-01", root.resolve("01-01/01-01"), root.resolve("01-01/01-01.json"), true);
    fuzz("01-01/01-01.json", () -> assertSound(recording.reference()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"time.txt", "wave.csv", "gt_HR.csv"})
  void vipl(String name) throws IOException {
    LayoutWriters.vipl(root, Sines.take(1, Sines.times(0.3, 30), 3), 1);
    FolderEntries folder = FolderEntries.list(root.resolve("p1/v1/source1"));
    fuzz(
        "p1/v1/source1/" + name,
        () -> {
          assertSound(ViplRecording.frameTimes(folder.require("time.txt")));
          assertSound(new ViplRecording(folder, false, Sines.VIPL).reference());
        });
  }

  @Test
  void palm() throws IOException {
    LayoutWriters.palmWrist(root, Sines.take(1, 0.1, 100));
    String name = "subject1/clip1/ppg.csv";
    fuzz(
        name,
        () -> assertSound(PalmPulse.read(root.resolve(name), new PalmWristAdapter().defaults())));
  }
}
