package org.pulsebench.internal.synthetic;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Beats at known times, and the blood volume that they drive. */
final class Heart {
  /** Beats start this long before a recording and go on after it, so that a lag finds some. */
  private static final double MARGIN_SECONDS = 8;

  private static final double MAYER_WAVE_HZ = 0.1;

  private final Person person;
  private final double meanIntervalSeconds;
  private final double breathPhase;
  private final double[] beatsSeconds;

  Heart(Person person, SyntheticSettings settings, SceneRandom chance) {
    double ownBpm = person.restingBpm() + chance.between(-4, 4);
    this.person = person;
    this.meanIntervalSeconds =
        60 / (settings.heartRateBpm() > 0 ? settings.heartRateBpm() : ownBpm);
    this.breathPhase = chance.phase();
    this.beatsSeconds = beats(settings, chance);
  }

  private double[] beats(SyntheticSettings settings, SceneRandom chance) {
    // A slow heart varies more than a fast one.
    double scale = settings.variability() * Math.min(1, meanIntervalSeconds);
    double trendHz = chance.between(0.008, 0.02);
    double trendPhase = chance.phase();
    double mayerHz = MAYER_WAVE_HZ * chance.between(0.8, 1.2);
    double mayerPhase = chance.phase();
    double mayerDepth = chance.between(0.02, 0.055);
    double breathDepth = chance.between(0.02, 0.055);
    DoubleStream.Builder beats = DoubleStream.builder();
    double time = -MARGIN_SECONDS - chance.between(0, 1);
    while (time < settings.seconds() + MARGIN_SECONDS) {
      beats.add(time);
      double change =
          0.05 * Math.sin(2 * Math.PI * trendHz * time + trendPhase)
              + mayerDepth * Math.sin(2 * Math.PI * mayerHz * time + mayerPhase)
              + breathDepth * breath(time)
              + 0.01 * chance.normal();
      time += meanIntervalSeconds * (1 + scale * change);
    }
    return beats.build().toArray();
  }

  /** The times of the systolic peaks, some of them outside the recording. */
  double[] beatsSeconds() {
    return beatsSeconds.clone();
  }

  /** The chest's position, from -1 to 1. */
  double breath(double seconds) {
    return Math.sin(2 * Math.PI * person.breathsPerSecond() * seconds + breathPhase);
  }

  /** Blood volume: about 0 before a beat and 1 at its peak. */
  double volume(double seconds) {
    int next = nextBeat(seconds);
    double stretch = Math.pow(meanIntervalSeconds, 0.7);
    double volume = 0;
    for (int beat = Math.max(0, next - 2); beat <= next; beat++) {
      volume += shape((seconds - beatsSeconds[beat]) / stretch);
    }
    return volume;
  }

  /** The rate over the last few beats, as an oximeter shows it. */
  double recentBpm(double seconds) {
    int next = nextBeat(seconds);
    int from = Math.max(0, next - 4);
    return 60 * (next - from) / (beatsSeconds[next] - beatsSeconds[from]);
  }

  private int nextBeat(double seconds) {
    int found = Arrays.binarySearch(beatsSeconds, seconds);
    return Math.max(1, Math.min(beatsSeconds.length - 1, found < 0 ? -found - 1 : found));
  }

  /** A steep rise, a slower fall, and the reflected wave that leaves the dicrotic notch. */
  private double shape(double sincePeak) {
    return bell(sincePeak, 0.075, 0.115)
        + person.reflection() * bell(sincePeak - 0.33, 0.085, 0.19);
  }

  private static double bell(double offset, double riseWidth, double fallWidth) {
    double widths = offset / (offset < 0 ? riseWidth : fallWidth);
    return Math.exp(-widths * widths / 2);
  }
}
