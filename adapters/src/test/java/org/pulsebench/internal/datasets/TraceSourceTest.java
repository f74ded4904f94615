package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.Contents;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.synthetic.LayoutRecording;

class TraceSourceTest {
  @TempDir Path folder;

  private Traces read(String table, double rateHz) {
    TraceSource source =
        TraceSource.of(Sines.write(folder.resolve("trace"), table), rateHz, RegionSettings.FRAME);
    Traces traces = source.read();
    assertThat(source.contents()).isEqualTo(traces.contents());
    return traces;
  }

  @Test
  void columnsAreRegionsSignalsOrIgnored() {
    Traces traces =
        read(
            "frame,t,Left Cheek B,left_cheek_g,left_cheek_r,Red,Green,Blue,My Signal,who|0,5,3,2,1,4,5,6,7,me|1,5.1,3,2,1,4,5,6,8,me",
            0);

    assertThat(traces.contents())
        .isEqualTo(new Contents(List.of("face", "left_cheek"), List.of("my_signal")));
    assertThat(traces.regions().get("left_cheek").red()).containsExactly(1, 1);
    assertThat(traces.timesSeconds()).containsExactly(new double[] {0, 0.1}, within(1e-9));
  }

  @Test
  void oneColumnIsAWaveformAtTheGivenRate() {
    assertThat(read("ppg|1|2", 50).columns()).containsOnlyKeys("ppg");
    assertThat(read("1|2|3", 50).timesSeconds()).containsExactly(0, 0.02, 0.04);
    assertThat(read("time,g|0,1|1,2|2,1", 50).timesSeconds()).containsExactly(0, 0.02, 0.04);
  }

  @Test
  void missingOrBlackColoursAreUntrackedButAMissingSignalIsNot() {
    Traces traces = read("r,g,b,mine|1,NaN,3,1|1,2,3,|0,0,0,1|4,5,6,1", 30);

    assertThat(traces.tracked()).containsExactly(false, true, false, true);
    assertThat(traces.regions().get("face").green()).containsExactly(2, 2, 2, 5);
    assertThat(traces.columns().get("mine")[1]).isNaN();
    assertThat(traces.notes())
        .hasSize(2)
        .first()
        .asString()
        .startsWith("trace:2: column 'g' has no value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "r,g,b|1,2,3|1,2,3;has no time column",
        "time_s,r,g|0,1,2|0.1,1,2;has no column 'b' for region 'face'",
        "time_s,r,g,b|0,1,2,|0.1,1,2,;no row has all its colours",
        "1,2,3|1,2,3;has no time column",
        "time_s,r,g,b,red|0,1,2,3,4|0.1,1,2,3,4;repeats a colour"
      })
  void whatCannotBeKnownIsRefused(String table, String message) {
    assertThatThrownBy(() -> read(table, 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void framesAreTimedByTheirNamesOrByARateAndKeepTheirGaps() {
    LayoutRecording take = Sines.take(1, 0.2, 25);
    take.writeFrames(i -> folder.resolve("stamped/cam_" + (1_700_000_000_000L + 40L * i) + ".png"));
    take.writeFrames(i -> folder.resolve("counted/" + (i < 3 ? i + 8 : i + 9) + ".png"));

    assertThat(
            TraceSource.of(folder.resolve("stamped"), 0, RegionSettings.FRAME)
                .read()
                .timesSeconds())
        .containsExactly(new double[] {0, 0.04, 0.08, 0.12, 0.16}, within(1e-6));
    assertThat(
            TraceSource.of(folder.resolve("counted"), 25, RegionSettings.FRAME)
                .read()
                .timesSeconds())
        .containsExactly(0, 0.04, 0.08, 0.16, 0.2);
    assertThatThrownBy(() -> TraceSource.of(folder.resolve("counted"), 0, RegionSettings.FRAME))
        .hasMessageContaining("give the rate");
  }
}
