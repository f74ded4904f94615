package org.pulsebench.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.InputException;

class TableTest {
  private static final Path FILE = Path.of("pulse.csv");

  private static Table table(String text) {
    return Table.ofNumbers(FILE, text.replace('/', '\n'), "ppg"::equals);
  }

  private static double[] pulse(Table table) {
    return table.numbers(table.find(List.of("ppg")).orElseThrow());
  }

  private static double[] times(Table table) {
    return TimeColumn.seconds(table, TimeColumn.column(table).orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time_s,ppg/0,1.5/0.04,-2/0.08,3/",
        "time_s;ppg/0;1,5/0,04;-2/0,08;3",
        "time_s\tppg/0\t1,5/0,04\t-2/0,08\t3",
        "time_s  ppg/ 0  1.5/ 0.04 -2/ 8e-2  3",
        "\"time_s\",\"ppg\"/\"0\",\"1,5\"/\"0,04\",\"-2\"/\"0,08\",\"3\"",
        "sep=|/time_s|ppg/0|1.5/0.04|\u22122/0.08|3",
        "My export//Rate,25/ Time (ms) , PPG ,/0, 1.5,//40, -2,/  /80, 3,/,,/",
        "Clock,Sensor/Time,PPG/ms,a.u./0,1.5/40,-2/80,3",
        "# time_s,ppg/0,1.5/# paused/0.04,-2/0.08,3",
        "```csv/ppg,note,t/1.5,ok,0/-2,ok,40/3,\"a, b\",80/```",
        ",timestamp,ppg/0,1700000000000000000,1.5/1,1700000000040000000,-2/2,1700000000080000000,3",
        "time,ppg/23:59:59.96,1.5/00:00:00.00,-2/00:00:00.04,3",
        "timestamp,ppg/2024-05-01 10:00:00,1.5/2024-05-01 10:00:00.04,-2/2024-05-01 10:00:00.08,3",
        "timeUs,ppg/0,1.5/40000,-2/80000,3"
      })
  void everyCommonFormReadsAlike(String text) {
    Table table = table(text);
    double[] times = times(table);

    assertThat(pulse(table)).containsExactly(1.5, -2, 3);
    assertThat(DoubleStream.of(times).map(time -> time - times[0]).toArray())
        .containsExactly(new double[] {0, 0.04, 0.08}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "``|pulse.csv: is empty",
        "time_s,ppg|has no rows of numbers",
        "time_s,ppg/0,1/0.1,abc|pulse.csv:3: column 'ppg' holds 'abc', which is not a number",
        "time_s,ppg/0,about 1/0.1,2/0.2,2|pulse.csv:2: column 'ppg' holds 'about 1'",
        "time_s,ppg/0,1/0.1,1e999|pulse.csv:3: column 'ppg' holds '1e999'",
        "time_s,ppg/0,1//0.2,2/0.1,3|pulse.csv:5: column 'time_s': time runs backwards, from 0.2 to 0.1",
        "time_s,ppg/0,1/,2/0.2,3|pulse.csv:3: column 'time_s': the time is missing",
        "time_s,ppg/0,1/0.1,2/0.2|pulse.csv:4: has 1 cells where the table has 2",
        "time_s,ppg/0,0,1,5/0,1,2,5|a decimal comma needs quotes",
        "time_s,ppg/0,1/33,2/66,3|gives 0.0303 samples a second when read as seconds",
        "time,ppg/0,1/1,2/2,3|does not tell its unit",
        "time_s,ppg/5,1/5,2|never advances",
        "time_s,ppg/0,\"1,234\"/0.1,999|may separate thousands or decimals",
        "time_s;ppg/0,5;1.234/0,6;999|may separate thousands or decimals",
        "time_s,ppg,PPG/0,1,1|two columns named 'ppg'",
        "time_s,ppg/0,1/0.1,\"2/0.2,3|pulse.csv:3: a quotation mark opens here"
      })
  void aFaultIsNamedWithItsPlace(String text, String message) {
    assertThatThrownBy(
            () -> {
              Table table = table(text);
              pulse(table);
              times(table);
            })
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void oneNamedColumnMayHaveDecimalCommas() {
    assertThat(pulse(table("ppg/1,5/2/3,25"))).containsExactly(1.5, 2, 3.25);
  }

  @Test
  void aTitleWithANumberLeavesOneColumnWhole() {
    assertThat(pulse(table("Report 2024/\"\"/ppg/1/2/3"))).containsExactly(1, 2, 3);
  }

  @Test
  void missingValuesKeepTheirPlace() {
    assertThat(Arrays.toString(pulse(table("ppg/NaN/1/\"\"/NA/2"))))
        .isEqualTo("[NaN, 1.0, NaN, NaN, 2.0]");
  }

  @Test
  void aWordAmongHeaderlessNumbersIsNotTakenForTheHeader() {
    assertThatThrownBy(() -> table("1/2/oops/4/5").numbers(0)).hasMessageContaining(":3: column 1");
    assertThatThrownBy(() -> table("inf/2/3").numbers(0)).hasMessageContaining(":1: column 1");
    assertThatThrownBy(() -> table("x,2/3,4/5,6").numbers(0)).hasMessageContaining(":1: column 1");
  }

  @Test
  void textStaysText(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "Study, 2024\n\nID;Note\n01;a, b\n#2\n");
    Table table = Table.ofText(file, Set.of("id", "note")::contains);

    assertThat(table.names()).containsExactly("id", "note");
    assertThat(List.of(table.text(0, 0), table.text(0, 1), table.text(1, 0), table.text(1, 1)))
        .containsExactly("01", "a, b", "#2", "");
    assertThat(table.line(1)).isEqualTo(5);
  }

  @Test
  void randomNumbersSurviveEverySeparatorAndDecimalMark() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      char separator = ";\t|,".charAt(trial % 4);
      char mark = separator != ',' && random.nextBoolean() ? ',' : '.';
      double[] values = random.doubles(2 + random.nextInt(20), -1e4, 1e4).toArray();
      StringBuilder text = new StringBuilder("n" + separator + "ppg");
      for (double value : values) {
        text.append("/1").append(separator).append(String.valueOf(value).replace('.', mark));
      }
      assertThat(pulse(table(text.toString()))).as(text.toString()).containsExactly(values);
    }
  }
}
