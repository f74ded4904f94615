package org.pulsebench.internal.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pulsebench.internal.video.Picture;
import org.pulsebench.internal.video.Pictures;

class RegionMeansTest {
  private static final Picture NOISE = Pictures.noise(90, 150, 7);

  @Test
  void aRectangleOnWholePixelsGivesTheirExactMean() {
    double sum = 0;
    for (int i = 0; i < 40 * 130; i++) {
      sum += Pictures.level(NOISE, 10 + i % 40, 5 + i / 40, 2);
    }
    MeanColour mean = means(NOISE, Region.of(Polygon.rectangle(10, 5, 50, 135))).get(0);
    assertThat(mean.blue()).isCloseTo(sum / (40 * 130), within(1e-9));
  }

  @Test
  void anyPolygonWithAHoleAgreesWithCountingSubpixels() {
    Random random = new Random(3);
    for (int i = 0; i < 15; i++) {
      double x = random.nextDouble(20, 70);
      double y = random.nextDouble(20, 130);
      Polygon outline = star(random, x, y, 30);
      Polygon hole = star(random, x, y, 8);
      MeanColour mean = means(NOISE, new Region(List.of(outline), List.of(hole))).get(0);
      assertThat(mean.green()).isCloseTo(subpixelMean(outline, hole), within(0.25));
    }
  }

  @Test
  void aMeanFollowsItsRegionSmoothlyBetweenPixels() {
    Picture ramp = Pictures.paint(60, 60, (x, y, c) -> 3 * x + y);
    for (double shift = 0; shift < 1; shift += 0.1) {
      MeanColour mean = means(ramp, Region.of(Polygon.disc(30 + shift, 30 - shift, 17))).get(0);
      assertThat(mean.red()).isCloseTo(4 * 29.5 + 2 * shift, within(0.02));
    }
  }

  @Test
  void aCellOutsideTheFrameTakesTheMainRegionsColour() {
    List<MeanColour> colours =
        means(NOISE, Region.of(Polygon.disc(9, 9, 5)), Region.of(Polygon.disc(-9, 9, 5)));
    assertThat(colours.get(1)).isEqualTo(colours.get(0));
  }

  @Test
  void aMainRegionMostlyOutsideTheFrameGivesNothing() {
    assertThat(means(NOISE, Region.of(Polygon.disc(-2, 50, 20)))).isEmpty();
    assertThat(means(NOISE, Region.of(Polygon.disc(2, 50, 20)))).hasSize(1);
  }

  private static List<MeanColour> means(Picture picture, Region... regions) {
    return new RegionMeans().of(Pictures.frame(picture, 0), List.of(regions));
  }

  /** Concave, and running either way round. */
  private static Polygon star(Random random, double x, double y, double radius) {
    Polygon star = new Polygon(new double[9], new double[9]);
    double turn = (random.nextBoolean() ? 2 : -2) * Math.PI / 9;
    for (int i = 0; i < 9; i++) {
      double reach = random.nextDouble(radius / 2, radius);
      star.xs()[i] = x + reach * Math.cos(i * turn);
      star.ys()[i] = y + reach * Math.sin(i * turn);
    }
    return star;
  }

  private static double subpixelMean(Polygon... outlines) {
    Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Polygon outline : outlines) {
      shape.moveTo(outline.xs()[0], outline.ys()[0]);
      IntStream.range(1, 9).forEach(i -> shape.lineTo(outline.xs()[i], outline.ys()[i]));
      shape.closePath();
    }
    int columns = 4 * NOISE.width();
    return IntStream.range(0, columns * 4 * NOISE.height())
        .filter(i -> shape.contains((i % columns + 0.5) / 4, (Math.floorDiv(i, columns) + 0.5) / 4))
        .map(i -> Pictures.level(NOISE, i % columns / 4, i / columns / 4, 1))
        .average()
        .orElseThrow();
  }
}
