package org.pulsebench.internal.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkinWeightsTest {
  private static final Box BOX = new Box(0, 0, 10, 10);
  private static final Lattice CELLS = Lattice.of(BOX, 10, 0);
  private static final Region FACE = Region.of(BOX.outline());
  private static final MeanColour WALL = new MeanColour(40, 170, 160);

  @ParameterizedTest
  @CsvSource({"225, 180, 165", "165, 115, 85", "70, 45, 35", "120, 120, 120"})
  void hairAndWallDropOutWhateverTheSkinsTone(double red, double green, double blue) {
    MeanColour skin = new MeanColour(red, green, blue);
    MeanColour mean = new SkinWeights(10).mean(0, FACE, CELLS, face(skin));
    assertThat(mean.red() / red).isCloseTo(1, within(0.005));
    assertThat(mean.green() / green).isCloseTo(1, within(0.005));
  }

  @Test
  void thePulsePassesUndimmed() {
    SkinWeights weights = new SkinWeights(10);
    for (int frame = 0; frame < 90; frame++) {
      double pulse = Math.sin(2 * Math.PI * 1.2 * frame / 30);
      MeanColour mean =
          weights.mean(frame / 30.0, FACE, CELLS, face(new MeanColour(200, 150 + pulse, 130)));
      assertThat(mean.green() - 150).isCloseTo(pulse, within(0.05));
    }
  }

  @Test
  void aBlackFrameHasAMean() {
    List<MeanColour> black = Collections.nCopies(CELLS.cells(), new MeanColour(0, 0, 0));
    assertThat(new SkinWeights(10).mean(0, FACE, CELLS, black)).isEqualTo(new MeanColour(0, 0, 0));
  }

  /** A fringe over the top two rows, and wall down the left column. */
  private static List<MeanColour> face(MeanColour skin) {
    MeanColour hair = new MeanColour(skin.red() / 5, skin.green() / 5, skin.blue() / 5);
    return IntStream.range(0, 100)
        .mapToObj(i -> i < 20 ? hair : i % 10 == 0 ? WALL : skin)
        .toList();
  }
}
