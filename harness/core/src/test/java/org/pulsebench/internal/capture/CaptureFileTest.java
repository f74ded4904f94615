package org.pulsebench.internal.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Series;

class CaptureFileTest {
  private static final Path FILE = Path.of("ppg.csv");
  private static final String TEXT =
      CaptureFile.header(Instant.EPOCH, 100) + "0.000,,7.00\n0.010,120.50,\n0.020,121.00,9.00\n";

  @Test
  void countsAreTurnedOverAndEmptyCellsAreGaps() {
    CaptureFile capture = CaptureFile.parse(FILE, TEXT);
    assertThat(capture.pulse("palm").values()).containsExactly(Double.NaN, -120.5, -121);
    assertThat(capture.pulse("wrist").values()).containsExactly(-7, Double.NaN, -9);
    assertThat(capture.rateHz()).isCloseTo(100, within(1e-9));
  }

  @Test
  void aLastLineCutAnywhereIsDropped() {
    String row = "0.030,122.00,10.00";
    for (int length = 0; length <= row.length(); length++) {
      Series wrist = CaptureFile.parse(FILE, TEXT + row.substring(0, length)).pulse("wrist");
      assertThat(wrist.timesSeconds()).containsExactly(0, 0.01, 0.02);
    }
  }

  @Test
  void aLaterVersionIsRefused() {
    assertThatThrownBy(() -> CaptureFile.parse(FILE, TEXT.replace("capture: 1", "capture: 2")))
        .isInstanceOf(InputException.class)
        .hasMessage("ppg.csv: is a capture of version 2, and this release reads version 1");
  }

  @Test
  void anyOtherTableIsNoCapture() {
    assertThat(CaptureFile.isOne("time_s,palm,wrist\n0,1,2\n")).isFalse();
    assertThat(CaptureFile.isOne(TEXT)).isTrue();
  }
}
