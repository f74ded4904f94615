package org.pulsebench.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Series;
import org.pulsebench.api.Signal;
import org.pulsebench.api.Traces;

/** Pulses in closed form, as functions of time in seconds. */
public final class Pulses {
  private Pulses() {}

  public static DoubleUnaryOperator sine(double bpm) {
    return t -> Math.sin(2 * Math.PI * bpm / 60 * t);
  }

  /** A steady pulse with a quick rise and a second wave. */
  public static DoubleUnaryOperator steady(double bpm) {
    return t -> beat(bpm / 60 * t);
  }

  /** The waveform after some cycles. Its main peak comes about a quarter into each. */
  public static double beat(double cycles) {
    double phase = cycles - Math.floor(cycles);
    double sum = 0;
    for (int k = -1; k <= 1; k++) {
      sum += bump(phase + k, 0.25, 0.09) + 0.45 * bump(phase + k, 0.56, 0.11);
    }
    return sum;
  }

  public static Signal sampled(DoubleUnaryOperator wave, double seconds, double rateHz) {
    return new Signal(at(wave, times((int) Math.round(seconds * rateHz), rateHz)), rateHz);
  }

  public static double[] times(int count, double rateHz) {
    return IntStream.range(0, count).mapToDouble(i -> i / rateHz).toArray();
  }

  public static double[] at(DoubleUnaryOperator wave, double[] timesSeconds) {
    return Arrays.stream(timesSeconds).map(wave).toArray();
  }

  /** A wave with seeded white noise, drawn anew at each call. */
  public static DoubleUnaryOperator noisy(DoubleUnaryOperator wave, double sd, long seed) {
    Random random = new Random(seed);
    return t -> wave.applyAsDouble(t) + sd * random.nextGaussian();
  }

  /** Skin that darkens by up to 1 % with the blood volume, under seeded sensor noise. */
  public static Rgb skin(double[] volume, double noiseSd, long seed) {
    Random random = new Random(seed);
    return new Rgb(
        channel(volume, 180, 0.0033, noiseSd, random),
        channel(volume, 130, 0.0077, noiseSd, random),
        channel(volume, 105, 0.0053, noiseSd, random));
  }

  /** A face that is tracked throughout. */
  public static Traces face(DoubleUnaryOperator wave, double[] timesSeconds) {
    boolean[] tracked = new boolean[timesSeconds.length];
    Arrays.fill(tracked, true);
    Rgb colours = skin(at(wave, timesSeconds), 0.002, 1);
    return new Traces(timesSeconds, tracked, Map.of("face", colours), Map.of(), List.of());
  }

  public static Reference contact(DoubleUnaryOperator wave, double[] timesSeconds) {
    return Reference.of(new Series(timesSeconds, at(wave, timesSeconds)));
  }

  private static double[] channel(
      double[] volume, double level, double strength, double noiseSd, Random random) {
    return Arrays.stream(volume)
        .map(v -> level * (1 - strength * v) + noiseSd * random.nextGaussian())
        .toArray();
  }

  private static double bump(double x, double centre, double width) {
    return Math.exp(-0.5 * Math.pow((x - centre) / width, 2));
  }
}
