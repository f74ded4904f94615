package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.testing.Workbooks;

/** Tables as sensors and other programs export them, both as a source and as a reference. */
class SensorTablesTest {
  private static final int HZ = 50;
  private static final int ROWS = 12 * HZ;
  private static final String INDEX = "recording,subject,source,reference";

  @TempDir Path folder;

  private static long value(int row) {
    return Math.round(5000 + 900 * Sines.pulse(row / (double) HZ));
  }

  private static String rows(IntFunction<String> row) {
    return IntStream.range(0, ROWS)
        .mapToObj(i -> row.apply(i).replace("$", "" + value(i)))
        .collect(Collectors.joining("|"));
  }

  /** From five seconds before the midnight between the 3rd and the 4th of May. */
  private static String at(String pattern, int row) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US)
        .format(LocalDateTime.of(2023, 5, 3, 23, 59, 55).plusNanos(20_000_000L * row));
  }

  private static Arguments export(String header, int rateHz, IntFunction<String> row) {
    return Arguments.of(header, rateHz, row);
  }

  static Stream<Arguments> exports() {
    return Stream.of(
        export("1650000000.000000|50.000000", 0, i -> "$"),
        export("1650000000.00|50.00", HZ, i -> "$"),
        export("2023-05-03 10:00:00|50.0", 0, i -> "$"),
        export("time,ppg", 0, i -> at("HH:mm:ss", i) + ",$"),
        export("timestamp,ppg", HZ, i -> 1_650_000_000 + i / HZ + ",$"),
        export("time,ppg", HZ, i -> at("M/d/yyyy H:mm", i) + ",$"),
        export("time_ms,ppg", 0, i -> 500 * (i / 25) + i % 25 + ",$"),
        export(",0", HZ, i -> i + ",$"),
        export(",ppg", 0, i -> at("yyyy-MM-dd HH:mm:ss.SSS", i) + ",$"),
        export(",0", 0, i -> i / (double) HZ + ",$"),
        export(
            "Phone timestamp;sensor timestamp [ns];channel 0;ambient",
            0,
            i ->
                at("yyyy-MM-dd'T'HH:mm:ss.SSS", i - i % 40)
                    + ";"
                    + (599_616_000_000_000_000L + 20_000_000L * i)
                    + ";$;7"),
        export(
            "\"sep=\t\"|S_1_Timestamp_Unix_CAL\tS_1_Accel_X_CAL\tS_1_PPG_A13_CAL\t|ms\tm/(s^2)\tmV\t",
            0,
            i -> 1_650_000_000_000L + 20L * i + "\t9.8\t$\t"),
        export("Timestamp,PPG|CAL,CAL|ms,mV", 0, i -> 20 * i + ",$"),
        export("timer,signal", 0, i -> 20 * i + ",$"),
        export("exposure_time,deviceTimeUs,ppg", 0, i -> "8," + 20_000 * i + ",$"),
        export("time,ppg", 0, i -> at("MM/dd/yyyy hh:mm:ss.SSS a", i) + ",$"),
        export("when,ppg", 0, i -> at("d/M/yy HH:mm:ss.SSS", i) + ",$"),
        export("Datum;Uhrzeit;ppg", 0, i -> at("dd.MM.yyyy;HH:mm:ss,SSS", i) + ";$"),
        export("time,ppg", 0, i -> at("yyyy/MM/dd HH:mm:ss:SSS '+0100'", i) + ",$"));
  }

  private Recording recording(String columns, String cells, boolean inverted) {
    Sines.write(folder.resolve("dataset.csv"), INDEX + columns + "|a,s,a.csv,p.csv" + cells);
    Sines.write(folder.resolve("a.csv"), "time_s,r,g,b|" + rows(i -> i / (double) HZ + ",$,$,$"));
    return new TableAdapter()
        .open(folder, new TableAdapter.Settings(RegionSettings.FRAME, inverted))
        .recordings()
        .get(0);
  }

  private static double[] values(int sign) {
    return IntStream.range(0, ROWS).mapToDouble(i -> sign * value(i)).toArray();
  }

  @ParameterizedTest
  @MethodSource("exports")
  void everyExportGivesItsSamplesAtTheirTimes(String header, int rateHz, IntFunction<String> row) {
    Path file = Sines.write(folder.resolve("p.csv"), header + "|" + rows(row));
    TraceSource source = TraceSource.of(file, rateHz, RegionSettings.FRAME);
    Traces traces = source.read();
    List<String> pulse = PulseColumns.likely(source.contents().columns());
    Reference reference =
        Sines.reference(recording(",reference_hz", "," + (rateHz > 0 ? rateHz : ""), false));

    assertThat(pulse).hasSize(1);
    assertThat(traces.columns().get(pulse.get(0))).containsExactly(values(1));
    assertThat(traces.timesSeconds()).containsExactly(Sines.times(12, HZ), within(1e-5));
    assertThat(reference.pulse().values()).containsExactly(values(1));
    assertThat(reference.timesSeconds()).containsExactly(Sines.times(12, HZ), within(1e-5));
  }

  @Test
  void aRecoveredClockAndAnUnusedRateAreNoted() {
    Path file =
        Sines.write(folder.resolve("p.csv"), "time_s,ppg|" + rows(i -> (i - i % 10) / 50.0 + ",$"));

    assertThat(TraceSource.of(file, 30, RegionSettings.FRAME).read().notes())
        .satisfiesExactly(
            note -> assertThat(note).contains("p.csv", "batches of about 10", "50.00 Hz"),
            note -> assertThat(note).contains("given rate of 30.00 Hz"));
    assertThat(Sines.reference(recording("", "", false)).notes())
        .singleElement()
        .asString()
        .contains("even clock");
  }

  @Test
  void twoLightsWithoutAHeaderGoByTheirNumbers() {
    Path file = Sines.write(folder.resolve("p.csv"), rows(i -> value(i / 4) + ",$"));

    assertThat(TraceSource.of(file, HZ, RegionSettings.FRAME).contents().columns())
        .containsExactly("1", "2");
    assertThatThrownBy(() -> Sines.reference(recording(",reference_hz", ",50", false)))
        .hasMessageContaining("reference_column");
    assertThat(
            Sines.reference(recording(",reference_hz,reference_column", ",50,2", true))
                .pulse()
                .values())
        .containsExactly(values(-1));
  }

  @Test
  void aChosenReferenceColumnIsHiddenFromMethods() {
    Sines.write(folder.resolve("a.csv"), "time_s,mine,Finger IR|0,1,5|0.1,2,6");
    Sines.write(
        folder.resolve("dataset.csv"), INDEX + ",reference_column|a,s,a.csv,a.csv,Finger IR");
    Recording recording =
        new TableAdapter().open(folder, new TableAdapter().defaults()).recordings().get(0);

    assertThat(recording.readTraces().columns()).containsOnlyKeys("mine");
    assertThat(Sines.reference(recording).pulse().values()).containsExactly(5, 6);
  }

  @Test
  void aClockIsCorrectedOnlyWhenAskedAndThenLabelled() {
    Sines.write(
        folder.resolve("p.csv"), "time_s,ppg|" + rows(i -> (i / (double) HZ + 0.3) / 0.998 + ",$"));
    String columns = ",reference_offset_s,reference_drift_percent";
    Reference asWritten = Sines.reference(recording(columns, ",,", false));
    Recording corrected = recording(columns, ",-0.3,-0.2", false);

    assertThat(asWritten.timesSeconds()[0]).isEqualTo(0.3 / 0.998);
    assertThat(asWritten.notes()).isEmpty();
    assertThat(corrected.tags(0)).isEmpty();
    assertThat(Sines.reference(corrected).timesSeconds())
        .containsExactly(Sines.times(12, HZ), within(1e-9));
    assertThat(Sines.reference(corrected).notes())
        .singleElement()
        .asString()
        .contains("corrected", "reference_offset_s -0.3", "reference_drift_percent -0.2");
    assertThatThrownBy(() -> recording(columns, ",0,2000", false))
        .hasMessageContaining("dataset.csv:2: column 'reference_drift_percent' must be");
  }

  @Test
  void indexSourceAndReferenceMayBeWorkbooks() {
    Workbooks.write(
        folder.resolve("dataset.xlsx"), "Notes\nNone yet", INDEX + "\n7,s,a.xlsx,p.xlsx");
    Workbooks.write(
        folder.resolve("a.xlsx"),
        ("time_s,r,g,b|" + rows(i -> i / 50.0 + ",9," + (9000 - value(i)) + ",9"))
            .replace('|', '\n'));
    Workbooks.write(
        folder.resolve("p.xlsx"), ("time_ms,ppg|" + rows(i -> 20 * i + ",$")).replace('|', '\n'));
    var dataset = new TableAdapter().open(folder, new TableAdapter().defaults());

    assertThat(dataset.notes()).isEmpty();
    assertThat(dataset.recordings().get(0).id()).isEqualTo("7");
    Sines.assertInStep(dataset.recordings().get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "a.npy,'\u0093NUMPY\u0001',numpy.savetxt",
    "a.csv,'\u0093NUMPY\u0001',NumPy array",
    "a.npz,'PK\u0003\u0004x',.npz",
    "a.mat,'MATLAB 5.0 MAT-file\u0001',MATLAB file",
    "a.xls,'\u00d0\u00cf\u0011\u00e0',save it as .xlsx"
  })
  void aFileOfAnotherKindIsCalledByItsName(String name, String start, String message)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), start, StandardCharsets.ISO_8859_1);

    assertThatThrownBy(() -> TraceSource.of(file, HZ, RegionSettings.FRAME).read())
        .hasMessageContaining(message);
  }
}
