package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;

/** References without a waveform. */
class BeatColumnsTest {
  private static final int[] MILLIS = new int[80];

  static {
    Random random = new Random(1);
    for (int i = 1; i < MILLIS.length; i++) {
      MILLIS[i] = MILLIS[i - 1] + 700 + 4 * random.nextInt(40);
    }
  }

  @TempDir Path folder;

  private static int interval(int beat) {
    return MILLIS[beat] - MILLIS[beat - 1];
  }

  private static double[] beats(int from, int end) {
    return Arrays.stream(MILLIS, from, end).mapToDouble(millis -> millis / 1e3).toArray();
  }

  private Reference read(String table, double rateHz) {
    Path file = Sines.write(folder.resolve("p.csv"), table);
    return PulseFile.label(PulseFile.table(file), PulseFile.WAVEFORM, rateHz, true).reference();
  }

  private static String rows(IntStream beats, IntFunction<Object> row) {
    return beats.mapToObj(row).map(String::valueOf).collect(Collectors.joining("|"));
  }

  private static Arguments form(String header, int first, int rateHz, IntFunction<Object> row) {
    return Arguments.of(header, first, rateHz, row);
  }

  static Stream<Arguments> forms() {
    return Stream.of(
        form("time_s", 0, 0, i -> MILLIS[i] / 1e3),
        form("", 0, 0, i -> MILLIS[i] / 1e3),
        form("beat_s", 0, 0, i -> MILLIS[i] / 1e3),
        form("Beat time (ms)", 0, 0, i -> MILLIS[i]),
        form("r_peaks", 0, 250, i -> MILLIS[i] / 4),
        form("rr_ms", 1, 0, BeatColumnsTest::interval),
        form("IBI", 1, 0, i -> interval(i) / 1e3),
        form("beat,RR", 1, 0, i -> i + "," + interval(i)),
        form("time_s,ibi_ms,hr_bpm", 1, 0, i -> MILLIS[i] / 1e3 + "," + interval(i) + ",75"),
        form("time,RR-interval [ms]", 1, 0, i -> MILLIS[i - 1] + "," + interval(i)));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheSameBeats(String header, int first, int rateHz, IntFunction<Object> row) {
    Reference reference =
        read(header + "|" + rows(IntStream.range(first, MILLIS.length), row), rateHz);

    assertThat(reference.hasWaveform()).isFalse();
    assertThat(reference.beatRunsSeconds()).hasSize(1);
    assertThat(reference.timesSeconds()).containsExactly(beats(0, MILLIS.length), within(1e-9));
  }

  @Test
  void aStrapThatReportsEachSecondKeepsItsIntervalsAndShowsItsDropout() {
    IntStream heard = IntStream.range(1, MILLIS.length).filter(i -> i < 40 || i > 45);
    Reference reference =
        read("timestamp;rr_ms|" + rows(heard, i -> (MILLIS[i] / 1000 + 1) + ";" + interval(i)), 0);
    double[] later = reference.beatRunsSeconds().get(1);

    assertThat(reference.beatRunsSeconds()).hasSize(2);
    assertThat(reference.beatRunsSeconds().get(0)).containsExactly(beats(0, 40), within(0.2));
    assertThat(DoubleStream.of(later).map(time -> time - later[0] + MILLIS[45] / 1e3).toArray())
        .containsExactly(beats(45, MILLIS.length), within(1e-9));
    assertThat(later[0]).isCloseTo(MILLIS[45] / 1e3, within(0.2));
  }

  @Test
  void aWristbandsIntervalsCountFromItsSessionAndBreakAtOneLostBeat() {
    IntStream heard = IntStream.range(1, MILLIS.length).filter(i -> i != 30);
    Reference reference =
        read(
            "1650000000.000000, IBI|" + rows(heard, i -> MILLIS[i] / 1e3 + "," + interval(i) / 1e3),
            0);

    assertThat(reference.beatRunsSeconds()).extracting(run -> run.length).containsExactly(30, 50);
    assertThat(reference.retimed(time -> time - 1.65e9).timesSeconds())
        .containsExactly(beats(0, MILLIS.length), within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "time_s,hr_bpm|0,60|1,0|2,62;0;1",
        "time,Heart rate (bpm),SpO2|0,60,98|5,255,98|10,62,98;0;5",
        "time_s,pulse,spo2|0,60,98|1,,98|2,62,98;0;1",
        "time_s,hr,rr,quality|0,60,14,1|1,0,14,1|2,62,15,1;0;1",
        "hr_bpm|60|NaN|62;1;1",
        "1650000000.0|1.0|60|0|62;0;1"
      })
  void aRateAloneIsAReference(String table, double rateHz, double step) {
    Reference reference = read(table, rateHz);

    assertThat(reference.hasWaveform()).isFalse();
    assertThat(Arrays.toString(reference.oximeterBpm().values())).isEqualTo("[60.0, NaN, 62.0]");
    assertThat(TableClock.fromZero(reference.timesSeconds())).containsExactly(0, step, 2 * step);
  }

  @Test
  void anIntervalThatIsHeldFromRowToRowIsNoListOfBeats() {
    String rows = rows(IntStream.range(0, 200), i -> i / 4.0 + ",800");

    assertThatThrownBy(() -> read("time_s,rr_ms|" + rows, 0))
        .hasMessageContaining("does not add up");
    assertThat(read("time_s,rr_ms,hr|" + rows.replace(",800", ",800,75"), 0).oximeterBpm().values())
        .containsOnly(75);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "rr_ms|800|NaN|810;:3: column 'rr_ms' has no interval here",
        "rr_s|800|810|805;would be 805 s apart",
        "time_s|0|0.01|0.02;has no column 'ppg' or 'hr_bpm'",
        "beat_s|1|2|1.5;:4: column 'beat_s': time runs backwards",
        "peak_sample|100|190|300;give their rate",
        "hr_bpm|60|61;has no time column",
        "time_s,hr_bpm|0,0|1,0;holds no heart rate"
      })
  void whatCannotBeBeatsIsRefused(String table, String message) {
    assertThatThrownBy(() -> read(table, 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theTimesOfReadingsThatAreLostAreNoBeats() {
    assertThatThrownBy(() -> read("time_s|" + rows(IntStream.range(0, 30), i -> i), 0))
        .hasMessageContaining("evenly spaced times and no readings");
    assertThatThrownBy(
            () ->
                read(
                    "time_s,hr_bpm|" + rows(IntStream.range(0, 30), i -> MILLIS[i] / 1e3 + ","), 0))
        .hasMessageContaining("'hr_bpm' holds no heart rate");
  }
}
