package org.pulsebench.internal.fingerprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Series;
import org.pulsebench.testing.TestData;

class ReferenceFingerprintsTest {
  /** Everyone has the same beat shape and about the same rate, which is the hard case. */
  private static DoubleUnaryOperator person(int seed) {
    Random random = new Random(7919L * seed);
    double[] beats = new double[100];
    double[] heights = random.doubles(beats.length, 0.9, 1.1).toArray();
    for (int i = 1; i < beats.length; i++) {
      beats[i] = beats[i - 1] + 0.8 + 0.03 * random.nextGaussian();
    }
    return seconds -> {
      double value = 0;
      for (int i = 0; i < beats.length; i++) {
        double since = seconds + 2 - beats[i];
        value +=
            Math.abs(since) > 1
                ? 0
                : heights[i] * (bell(since / 0.12) + 0.4 * bell((since - 0.3) / 0.15));
      }
      return value;
    };
  }

  private static double bell(double x) {
    return StrictMath.exp(-x * x);
  }

  private static Series sampled(DoubleUnaryOperator wave, double from, double to, double rateHz) {
    double[] values = new double[(int) ((to - from) * rateHz)];
    Arrays.setAll(values, i -> wave.applyAsDouble(from + i / rateHz));
    return Series.evenly(values, rateHz);
  }

  private static Series changed(Series series, DoubleUnaryOperator change) {
    return new Series(series.timesSeconds(), Arrays.stream(series.values()).map(change).toArray());
  }

  private static ReferenceFingerprints stored(List<Series> pulses) {
    return ReferenceFingerprints.parse(ReferenceFingerprints.of(pulses).text());
  }

  @Test
  void aRecordingIsRecognisedAfterOrdinaryEdits() {
    for (int seed = 1; seed <= 8; seed++) {
      DoubleUnaryOperator wave = person(seed);
      Series original = sampled(wave, 0, 60, 30);
      ReferenceFingerprints prints = stored(List.of(original));

      assertThat(
              List.of(
                  original,
                  changed(original, value -> 512 - 37 * value),
                  changed(original, value -> Math.rint(100 * value) / 100),
                  sampled(wave, 21.37, 41, 30),
                  sampled(wave, -1, 70, 25),
                  sampled(wave, 5, 50, 250),
                  sampled(t -> t > 30 && t < 33 ? Double.NaN : wave.applyAsDouble(t), 0, 60, 30)))
          .allMatch(prints::recognises);
    }
  }

  @Test
  void otherRecordingsOfTheSameRateAndShapeAreNot() {
    ReferenceFingerprints prints =
        stored(IntStream.range(0, 300).mapToObj(i -> sampled(person(i), 0, 12, 30)).toList());

    assertThat(IntStream.range(300, 400).mapToObj(i -> sampled(person(i), 0, 12, 30)))
        .noneMatch(prints::recognises);
    assertThat(prints.recognises(sampled(person(5), 12, 40, 30))).isFalse();
  }

  @Test
  void whatHasNoPatternIsRecognisedOnlyAsAWhole() {
    Series sine = sampled(t -> Math.sin(7 * t), 0, 30, 30);
    Series brief = sampled(person(1), 0, 4, 30);
    Series flat = sampled(t -> 1, 0, 30, 30);
    Series empty = Series.evenly(new double[0], 30);
    ReferenceFingerprints prints = stored(List.of(sine, brief, flat, empty));

    assertThat(List.of(sine, changed(brief, value -> 3 * value + 1))).allMatch(prints::recognises);
    assertThat(List.of(flat, empty, sampled(t -> Math.sin(7 * t + 1), 0, 30, 30)))
        .noneMatch(prints::recognises);
  }

  @Test
  void theTextIsSmallAndKeepsNoOrder() {
    Series first = sampled(person(1), 0, 70, 30);
    Series second = sampled(person(2), 0, 70, 30);

    assertThat(stored(List.of(first)).and(stored(List.of(second, first))).text())
        .isEqualTo(stored(List.of(second, first)).text())
        .hasSizeLessThan(2 * 200);
    assertThat(stored(List.of()).recognises(first)).isFalse();
  }

  /** Models hold such texts, so this one is never made again. */
  @Test
  void aTextOfVersionOneStillMatches() {
    ReferenceFingerprints prints =
        ReferenceFingerprints.parse(
            "1:BjRzVjfhF5I1aPnbJgJ04B7MMCq92AduMqKhv-31N6jwisZbPH3wGsB9PlD9NidfSOoVh0AXWw8lJbwtbZh_ft4efnYgd0WxfqvAirsti-fOFVE6jDPiTR1Csk89xs6ht5P1NwpRxqW-xR-m1G1M0XsW1t6oJO9t2M-CsNj84E-mKtVM5I8uKmLq");

    assertThat(prints.recognises(sampled(person(1), 1, 14, 25))).isTrue();
    assertThat(stored(List.of(sampled(person(1), 0, 15, 30))).text()).isEqualTo(prints.text());
  }

  @Test
  void aNewerOrDamagedTextIsRefused() {
    assertThatThrownBy(() -> ReferenceFingerprints.parse("2:AAAAAAAA"))
        .hasMessageContaining("newer");
    assertThatThrownBy(() -> ReferenceFingerprints.parse("1:AAAAAAA"))
        .hasMessageContaining("damaged");
  }

  @Property(tries = 300, seed = "1")
  void anyTextIsReadOrRefusedClearly(
      @ForAll @StringLength(max = 18) @Chars({'A', 'z', '-', '_', ',', '=', 'é'}) String body) {
    try {
      assertThat(ReferenceFingerprints.parse("1:" + body).text()).startsWith("1:");
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("damaged");
    }
  }

  @Test
  void realPiecesOfTenSecondsMatchThemselvesAndNotTheirNeighbours() throws IOException {
    List<List<Series>> halves = List.of(new ArrayList<>(), new ArrayList<>());
    try (Stream<Path> files = Files.walk(TestData.folder("ubfc-rough"))) {
      List<Path> pieces =
          files
              .filter(file -> file.getFileName().toString().matches(".*\\d.csv"))
              .sorted()
              .toList();
      for (int i = 0; i < pieces.size(); i++) {
        double[] ppg =
            Files.readAllLines(pieces.get(i)).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .toArray();
        halves.get(i % 2).add(Series.evenly(ppg, 30));
      }
    }
    ReferenceFingerprints prints = stored(halves.get(0));

    assertThat(halves.get(0))
        .hasSizeGreaterThan(100)
        .allMatch(piece -> prints.recognises(changed(piece, value -> Math.rint(1000 * value))));
    assertThat(halves.get(1)).noneMatch(prints::recognises);
  }
}
