package org.pulsebench.internal.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.Pictures;

class PatchTest {
  private static final Square FACE = new Square(100, 100, 120, 0);
  private static final Affine STILL = new Affine(1, 0, 0, 0, 1, 0);

  @Test
  void aKnownMotionIsRecoveredToATenthOfAPixelWhateverTheLight() {
    Random random = new Random(5);
    for (int i = 0; i < 10; i++) {
      Square moved =
          new Square(
              100 + random.nextDouble(-4, 4),
              100 + random.nextDouble(-4, 4),
              random.nextDouble(117, 123),
              random.nextDouble(-0.05, 0.05));
      Affine truth = moved.toFrame(1).after(FACE.toFrame(1).inverse());
      Patch patch = new Patch(texture(STILL, 1), FACE);
      Affine found = patch.follow(texture(truth, random.nextDouble(0.6, 1.2))).orElseThrow();
      assertThat(found.x(120, 80)).isCloseTo(truth.x(120, 80), within(0.1));
      assertThat(found.y(120, 80)).isCloseTo(truth.y(120, 80), within(0.1));
    }
  }

  @Test
  void aPatchThatIsGoneIsNotFound() {
    Frame black = texture(STILL, 0);
    Frame noise = Pictures.frame(Pictures.noise(200, 200, 1), 0);
    assertThat(new Patch(texture(STILL, 1), FACE).follow(black)).isEmpty();
    assertThat(new Patch(texture(STILL, 1), FACE).follow(noise)).isEmpty();
    assertThat(new Patch(black, FACE).follow(black)).isEmpty();
    assertThat(new Patch(noise, new Square(-500, 0, 180, 0)).follow(noise)).isEmpty();
  }

  private static Frame texture(Affine motion, double light) {
    Affine back = motion.inverse();
    Pictures.Paint waves =
        (x, y, colour) -> {
          double u = back.x(x + 0.5, y + 0.5);
          double v = back.y(x + 0.5, y + 0.5);
          return light * (120 + 40 * Math.sin(u / 7 + v / 19) + 40 * Math.cos(v / 6 - u / 23));
        };
    return Pictures.frame(Pictures.paint(200, 200, waves), 0);
  }
}
