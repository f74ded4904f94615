package org.pulsebench.internal.rig.capture;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Series;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.BeatShapes;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.internal.capture.CaptureFile;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.results.BeatShape;

/**
 * The beat's shape at the wrist against that at the palm, as in section 4.1 of the palm paper. Only
 * stretches in which both sensors show a pulse are used, so both show the same beats.
 *
 * @param seconds how much of the captures was compared
 * @param recordedSeconds how much they hold
 * @param pearson between the two averaged beats
 */
public record SiteComparison(
    double seconds, double recordedSeconds, List<Index> indices, double pearson) {
  private static final int MIN_STRETCH_SECONDS = 5;

  /** One measure of the beat. It is null at a site where no capture shows it. */
  public record Index(String name, String meaning, @Nullable Double wrist, @Nullable Double palm) {}

  private record Shapes(double seconds, double recordedSeconds, BeatShape wrist, BeatShape palm) {}

  /** Each capture counts once in the averages, however long it is. */
  public static SiteComparison of(List<Path> captures) {
    List<Shapes> all =
        captures.stream()
            .map(path -> shapes(Files.isDirectory(path) ? path.resolve(CaptureFile.NAME) : path))
            .toList();
    return new SiteComparison(
        all.stream().mapToDouble(Shapes::seconds).sum(),
        all.stream().mapToDouble(Shapes::recordedSeconds).sum(),
        List.of(
            index(all, "t1", "rise time, s", BeatShape::t1Seconds),
            index(all, "t2", "fall time, s", BeatShape::t2Seconds),
            index(all, "h1", "main peak", BeatShape::h1),
            index(all, "h2", "notch", BeatShape::h2),
            index(all, "h3", "second peak", BeatShape::h3)),
        all.stream()
            .mapToDouble(each -> BeatShapes.pearson(each.wrist(), each.palm()))
            .average()
            .orElseThrow());
  }

  private static Shapes shapes(Path file) {
    CaptureFile capture = CaptureFile.read(file);
    Series wrist = capture.pulse(SensorChannel.WRIST.toString());
    Series palm = capture.pulse(SensorChannel.PALM.toString());
    List<Signal> wrists =
        UnbrokenStretches.of(whereBothRan(wrist, palm), capture.rateHz(), MIN_STRETCH_SECONDS);
    List<Signal> palms =
        UnbrokenStretches.of(whereBothRan(palm, wrist), capture.rateHz(), MIN_STRETCH_SECONDS);
    List<Pulse> wristPulses = new ArrayList<>();
    List<Pulse> palmPulses = new ArrayList<>();
    for (int i = 0; i < wrists.size(); i++) {
      Pulse atWrist = UnbrokenStretches.pulse(wrists.get(i));
      Pulse atPalm = UnbrokenStretches.pulse(palms.get(i));
      if (atWrist != null && atPalm != null) {
        wristPulses.add(atWrist);
        palmPulses.add(atPalm);
      }
    }
    BeatShape wristShape = BeatShapes.of(wristPulses);
    BeatShape palmShape = BeatShapes.of(palmPulses);
    if (wristShape == null || palmShape == null) {
      throw new InputException(
          file, "has no " + MIN_STRETCH_SECONDS + " s in which both sensors show a pulse");
    }
    double seconds = wristPulses.stream().mapToDouble(pulse -> pulse.wave().seconds()).sum();
    return new Shapes(seconds, wrist.length() / capture.rateHz(), wristShape, palmShape);
  }

  private static Series whereBothRan(Series series, Series other) {
    double[] values = new double[series.length()];
    Arrays.setAll(
        values, i -> Double.isFinite(other.values()[i]) ? series.values()[i] : Double.NaN);
    return new Series(series.timesSeconds(), values);
  }

  private static Index index(
      List<Shapes> all,
      String name,
      String meaning,
      Function<BeatShape, @Nullable Double> measure) {
    return new Index(
        name,
        meaning,
        mean(all.stream().map(Shapes::wrist), measure),
        mean(all.stream().map(Shapes::palm), measure));
  }

  private static @Nullable Double mean(
      Stream<BeatShape> shapes, Function<BeatShape, @Nullable Double> measure) {
    OptionalDouble mean =
        shapes.map(measure).filter(Objects::nonNull).mapToDouble(Double::doubleValue).average();
    return mean.isPresent() ? mean.getAsDouble() : null;
  }
}
