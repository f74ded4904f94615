package org.pulsebench.internal.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.video.Footage;
import org.pulsebench.internal.video.Picture;
import org.pulsebench.internal.video.Pictures;

class FixedRegionTest {
  @TempDir Path folder;

  @Test
  void theGridRunsRowByRowOverTheRectangle() {
    Traces traces = VideoTraces.read(ramp(), RegionSettings.rectangle(10, 5, 20, 10), Skin.PALM);
    assertThat(traces.regions().keySet())
        .containsExactlyElementsOf(VideoTraces.contents(RegionSettings.FRAME, Skin.PALM))
        .hasSize(26)
        .startsWith("palm", "grid_0_0", "grid_0_1");
    Rgb cell = traces.regions().get("grid_1_3");
    assertThat(cell.red()).containsExactly(new double[] {23.5, 23.5, 23.5}, within(1e-9));
    assertThat(cell.green()).containsExactly(new double[] {7.5, 7.5, 7.5}, within(1e-9));
    assertThat(cell.blue()).containsExactly(new double[] {0, 1, 2}, within(1e-9));
  }

  @Test
  void theWholeFrameIsNamedFaceAndTimesStartAtZero() {
    Footage late = Footage.video(ramp().location(), new double[] {7, 7.5, 8});
    Traces traces = VideoTraces.read(late, RegionSettings.FRAME);
    assertThat(traces.regions().get("face").red()[0]).isCloseTo(19.5, within(1e-9));
    assertThat(traces.timesSeconds()).containsExactly(0, 0.5, 1);
    assertThat(traces.tracked()).containsOnly(true);
  }

  @Test
  void aRectangleOutsideTheFrameIsRefused() {
    assertThatThrownBy(() -> VideoTraces.read(ramp(), RegionSettings.rectangle(30, 0, 20, 10)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("ramp.avi", "x = 50", "frame of 40 x 30");
  }

  @Test
  void onlyARectangleHasASizeAndItMustHaveOne() {
    assertThatThrownBy(() -> RegionSettings.rectangle(1, 1, 0, 5)).hasMessageContaining("width");
    assertThatThrownBy(() -> new RegionSettings(RegionSettings.Type.FACE, 0, 0, 9, 9))
        .hasMessageContaining("type: rectangle");
  }

  private Footage ramp() {
    IntFunction<Picture> ramp =
        i -> Pictures.paint(40, 30, (x, y, c) -> c == 0 ? x : c == 1 ? y : i);
    return Footage.video(Pictures.film(folder.resolve("ramp.avi"), 30, 3, ramp));
  }
}
