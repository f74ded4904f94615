package org.pulsebench.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.InputException;
import org.pulsebench.testing.Workbooks;

class WorkbookTest {
  @TempDir Path folder;

  private Path book(String... sheets) {
    return Workbooks.write(folder.resolve("pulse.xlsx"), sheets);
  }

  private Path xml(String rows) {
    return Workbooks.ofXml(folder.resolve("pulse.xlsx"), List.of(rows));
  }

  private static Table table(Path file) {
    return Table.ofNumbers(file, "ppg"::equals);
  }

  @Test
  void titlesDatesAndEmptyCellsReadAsInText() {
    Table table =
        table(
            book(
                "My study\n\nTime,PPG,Note\n@45352.5,1.234,say \"a\"\n@45352.500000462963,\n@45352.500000925926,-2E-3"));
    double noon = 1_709_294_400;

    assertThat(TimeColumn.seconds(table, 0))
        .containsExactly(new double[] {noon, noon + 0.04, noon + 0.08}, within(1e-6));
    assertThat(Arrays.toString(table.numbers(1))).isEqualTo("[1.234, NaN, -0.002]");
    assertThat(table.text(0, 2)).isEqualTo("say \"a\"");
    assertThat(table.line(2)).isEqualTo(6);
  }

  @Test
  void aCoverSheetIsPassedOverAndALostSampleKeepsItsPlace() {
    Path file = book("Subject,7\nRate,50", "ppg\n1\n\n" + "2\n".repeat(20));

    assertThat(Arrays.toString(table(file).numbers(0))).startsWith("[1.0, NaN, 2.0,");
    assertThat(Table.headOfNumbers(file, "ppg"::equals).names()).containsExactly("ppg");
  }

  @Test
  void aFormulaGivesItsSavedResultAndAFaultItsRow() {
    String first = "<row r=\"1\"><c r=\"A1\"><f>1+1</f><v>2</v></c></row>";

    assertThat(table(xml(first)).numbers(0)).containsExactly(2);
    assertThatThrownBy(
            () -> table(xml(first + "<row r=\"2\"><c r=\"A2\"><f>A1</f></c></row>")).numbers(0))
        .hasMessageContainingAll("pulse.xlsx:2:", "UNCALCULATED");
    assertThatThrownBy(() -> table(book("ppg\n1\n2\noops\n4")).numbers(0))
        .hasMessageContaining("pulse.xlsx:4: column 'ppg' holds 'oops'");
  }

  @Test
  void whatWouldFillTheMemoryIsRefusedUnread() throws IOException {
    assertThatThrownBy(() -> table(xml("<row/>".repeat(1 << 20)))).hasMessageContaining("zip bomb");
    assertThatThrownBy(() -> table(xml("<row r=\"1\"><c r=\"ZZZZZZ1\"><v>1</v></c></row>")))
        .hasMessageContaining("last column");
    assertThatThrownBy(() -> table(xml("<row r=\"2000000000\"><c r=\"A1\"><v>1</v></c></row>")))
        .hasMessageContaining("limit");
    assertThatThrownBy(() -> table(declaring(1_000_000_000)))
        .hasMessageContaining("limit of 512 MiB");
    assertThatThrownBy(() -> table(declaring(10))).hasMessageContaining("more than it declares");
  }

  /** A workbook whose directory gives its sheet a false size. */
  private Path declaring(int bytes) throws IOException {
    Path file = book("ppg\n1\n2");
    ByteBuffer zip = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    int directory = zip.getInt(zip.limit() - 6);
    return Files.write(file, zip.putInt(directory + 24, bytes).array());
  }

  @Test
  void anyDamageIsAnInputError() throws IOException {
    Path file = book("time_s,ppg\n0,1\n0.1,2");
    byte[] sound = Files.readAllBytes(file);
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      byte[] bytes =
          Arrays.copyOf(sound, trial % 5 == 0 ? 5 + random.nextInt(sound.length) : sound.length);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      Files.write(file, bytes);
      Throwable failure = catchThrowable(() -> table(file).numbers(1));

      assertThat(failure).matches(thrown -> thrown == null || thrown instanceof InputException);
    }
  }
}
