package org.pulsebench.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pulsebench.api.Band;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.protocol.EvenTraces;
import org.pulsebench.internal.signal.Samples;

/** One colour of a region, taken alone as the waveform. */
public enum SkinColour {
  RED,
  GREEN,
  BLUE;

  /** Light that has passed through a fingertip is this many times more red than green. */
  private static final double LIT_THROUGH = 3;

  private static final double CLEAR_QUALITY = 0.7;

  /** The colour of a name such as {@code r} or {@code red}. */
  public static Optional<SkinColour> named(String name) {
    return Arrays.stream(values())
        .filter(colour -> name.equals(colour.word()) || name.equals(colour.word().substring(0, 1)))
        .findFirst();
  }

  /**
   * The colours that are worth trying alone: for a fingertip on a lit camera, and wherever only red
   * pulses. On a face a single colour would take a flickering lamp for the pulse.
   */
  static List<SkinColour> worthTrying(EvenTraces traces, String region, Band band) {
    if (traces.frames().regions().isEmpty()) {
      return List.of();
    }
    if (isLitThrough(traces.frames().region(region))) {
      return List.of(RED, GREEN);
    }
    return RED.quality(traces, region, band) >= CLEAR_QUALITY
            && GREEN.quality(traces, region, band) == 0
        ? List.of(RED)
        : List.of();
  }

  static boolean isLitThrough(Rgb skin) {
    return level(skin.red()) > LIT_THROUGH * Math.abs(level(skin.green()));
  }

  /** The median of a channel, passing over its gaps. */
  static double level(double[] channel) {
    return Samples.median(Arrays.stream(channel).filter(Double::isFinite).toArray());
  }

  /**
   * The colour, negated: more blood is darker.
   *
   * @param shown the region as it is named to the user
   */
  public RoughCandidate of(String region, String shown) {
    return new RoughCandidate(
        word() + " of " + shown,
        band ->
            frames ->
                new Signal(
                    Arrays.stream(in(frames.region(region))).map(value -> -value).toArray(),
                    frames.rateHz()));
  }

  double[] in(Rgb skin) {
    return switch (this) {
      case RED -> skin.red();
      case GREEN -> skin.green();
      case BLUE -> skin.blue();
    };
  }

  private double quality(EvenTraces traces, String region, Band band) {
    return Waveform.of(traces, of(region, region).source().apply(band)::of, band).quality();
  }

  private String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
