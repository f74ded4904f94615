package org.pulsebench.internal.synthetic;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.pulsebench.api.Rgb;

/**
 * The colour of each cell of skin over time: diffuse light that blood absorbs, plus glare, under a
 * drifting lamp, seen by a noisy camera.
 */
final class Scene {
  static final int SIDE = 5;

  /** How much a beat darkens red, green and blue, relative to green. */
  private static final double[] ABSORPTION = {0.43, 1, 0.69};

  private static final double[] GREEN_LIGHT = {0.08, 1.05, 0.16};

  /** Pulse strength from forehead to chin: weak at the eyes, the mouth and the outline. */
  private static final double[][] FACE_STRENGTH = {
    {0.7, 1.2, 1.3, 1.2, 0.7},
    {0.5, 0.3, 1.0, 0.3, 0.5},
    {1.0, 1.4, 1.2, 1.4, 1.0},
    {0.8, 1.2, 0.6, 1.2, 0.8},
    {0.4, 0.7, 0.8, 0.7, 0.4}
  };

  /** Sizes at a scale of 1: shares of the brightness, or grey levels where the name says so. */
  private static final double LAMP_DRIFT = 0.012;

  private static final double LAMP_TINT = 0.002;
  private static final double SHADING = 0.0015;
  private static final double GLARE_LEVELS = 0.2;
  private static final double SHARED_NOISE_LEVELS = 0.03;
  private static final double CELL_NOISE_LEVELS = 0.27;
  private static final double SENSOR_NOISE_LEVELS = 0.1;

  /**
   * What makes a palm hard, as shares of the brightness. All of the hand has it alike, in the one
   * colour that there is, so neither averaging cells nor mixing channels removes it.
   */
  private static final double TREMOR = 0.001;

  private static final double FLICKER = 0.0004;

  private final SyntheticSettings settings;
  private final Person person;
  private final SceneRandom chance;
  private final double[] times;
  private final double[] volume;
  private final double[] activity;
  private final double[] across;
  private final double[] down;
  private final double[][] lamp = new double[3][];
  private final double[][] sharedNoise = new double[3][];

  Scene(
      SyntheticSettings settings, Person person, Heart heart, double[] times, SceneRandom chance) {
    this.settings = settings;
    this.person = person;
    this.chance = chance;
    this.times = times;
    volume =
        DoubleStream.of(times).map(t -> heart.volume(t) * (1 + 0.1 * heart.breath(t))).toArray();
    // People move in bursts, and a codec spends its bits on the movement.
    activity =
        DoubleStream.of(chance.sway(times, 2)).map(x -> Math.exp(0.6 * Math.min(x, 2.5))).toArray();
    across = movement(heart, 0);
    down = movement(heart, 0.5);
    double[] brightness = chance.sway(times, 5);
    for (int channel = 0; channel < 3; channel++) {
      double[] tint = chance.sway(times, 5);
      lamp[channel] =
          perFrame(
              i ->
                  Math.exp(
                      settings.lighting() * (LAMP_DRIFT * brightness[i] + LAMP_TINT * tint[i])));
      sharedNoise[channel] = chance.drift(times, 0.15);
    }
    if (settings.hard()) {
      addTremorAndFlicker();
    }
  }

  /** A hand held up to a near lamp shakes towards it and away, and the lamp's supply wavers. */
  private void addTremorAndFlicker() {
    double[] tremor = chance.sway(times, 0.1);
    double[] flicker = chance.drift(times, 0.02);
    double shake = TREMOR * settings.motion() * person.restlessness();
    for (double[] light : lamp) {
      Arrays.setAll(
          light,
          i ->
              light[i]
                  * Math.exp(
                      shake * activity[i] * tremor[i]
                          + FLICKER * settings.lighting() * flicker[i]));
    }
  }

  private double[] movement(Heart heart, double breathShare) {
    double[] sway = chance.sway(times, 0.25);
    double size = settings.motion() * person.restlessness() * (isPalm() ? 0.15 : 1);
    return perFrame(i -> size * (activity[i] * sway[i] + breathShare * heart.breath(times[i])));
  }

  Rgb cell(int row, int column) {
    double strength = (isPalm() ? 2 : FACE_STRENGTH[row][column]) * chance.between(0.75, 1.25);
    double[] shading = response(0.7 + 0.6 * (column - 2), 0.7 + 0.6 * (row - 2));
    double[] glare = response(0.5 + chance.normal(), 0.5 + chance.normal());
    double[][] channels = new double[3][];
    for (int channel = 0; channel < 3; channel++) {
      double light = isPalm() ? GREEN_LIGHT[channel] : 1;
      double skin = person.skin(channel);
      double depth = person.pulseDepth() * strength * ABSORPTION[channel];
      double[] brightness = lamp[channel];
      double[] noise = noise(channel);
      channels[channel] =
          perFrame(
              i -> {
                double diffuse = skin * (1 + SHADING * shading[i]) * (1 - depth * volume[i]);
                double level = light * brightness[i] * (diffuse + GLARE_LEVELS * glare[i]);
                return Math.max(0, Math.min(255, level + noise[i]));
              });
    }
    return new Rgb(channels[0], channels[1], channels[2]);
  }

  private double[] response(double toAcross, double toDown) {
    return perFrame(i -> toAcross * across[i] + toDown * down[i]);
  }

  private double[] noise(int channel) {
    double[] own = chance.drift(times, 0.15);
    double[] shared = sharedNoise[channel];
    // A camera has less signal for dark skin, and its encoder takes finer steps there.
    double size = settings.noise() * Math.pow(person.skin(1) / 140, 0.75);
    return perFrame(
        i ->
            size
                * (activity[i] * (SHARED_NOISE_LEVELS * shared[i] + CELL_NOISE_LEVELS * own[i])
                    + SENSOR_NOISE_LEVELS * chance.normal()));
  }

  private boolean isPalm() {
    return settings.site() == SyntheticSettings.Site.PALM;
  }

  private double[] perFrame(IntToDoubleFunction value) {
    double[] values = new double[times.length];
    Arrays.setAll(values, value);
    return values;
  }
}
