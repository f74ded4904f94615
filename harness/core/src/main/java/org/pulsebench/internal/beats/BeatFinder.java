package org.pulsebench.internal.beats;

import java.util.Arrays;
import java.util.List;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.BandPass;

/**
 * Finds systolic peaks. Every beat is a local maximum of the band-passed waveform. {@link
 * PlainBeats} says which of them look like beats, {@link SteadyBeats} which fit a likely rate, and
 * {@link BeatClarity} how much the first opinion weighs against the second.
 */
public final class BeatFinder {
  /** A peak this near an end owes its place to the predicted samples. */
  static final double EDGE_SECONDS = 0.1;

  /** This low-pass corner keeps a peak's place, and an early beat apart from the one before. */
  private static final double LOW_PASS_HZ = 5;

  /** The corner is at least this many times the band's top. */
  private static final double OVER_BAND = 1.5;

  /** From this clarity on, an expected rate has next to no say. */
  private static final double PLAIN = 3;

  private BeatFinder() {}

  /** The beats, and whether they were plain to see throughout. */
  record Found(Beats beats, boolean plain) {}

  /** The beats' times in seconds; none if the signal is flat or not finite. */
  public static double[] find(Signal signal, Band band) {
    Pulse pulse = Pulse.of(signal, band);
    return pulse == null ? new double[0] : pulse.beats().timesSeconds();
  }

  /**
   * The search runs on into the predicted ends, so a beat cut in half is not read as a whole one.
   */
  static Found find(BandPass filter, Band band) {
    Signal wave = filter.continued(BandPass.lowCornerHz(band), lowPassHz(band));
    int pad = filter.pad();
    int length = wave.length() - 2 * pad;
    Signal even = AmplitudeLeveller.evened(wave);
    List<Crest> crests = Crest.of(wave, pad);
    crests.removeIf(crest -> even.samples()[crest.sample()] == 0);
    double[] times = new double[crests.size()];
    double[] worths = new double[crests.size()];
    for (int i = 0; i < times.length; i++) {
      times[i] = crests.get(i).seconds();
      worths[i] = even.samples()[crests.get(i).sample()];
    }
    PeriodGuide guide = PeriodGuide.of(even.slice(pad, length), band);
    PlainBeats plain = PlainBeats.of(wave, pad, crests, band);
    boolean[] humps =
        new SteadyCycles(wave, crests, plain, SteadyBeats.choose(times, worths, guide))
            .humps(length / wave.rateHz());
    BeatClarity clarity = new BeatClarity(wave, pad, crests, plain, band);
    boolean allPlain = true;
    for (int i = 0; i < times.length; i++) {
      double weight = clarity.at(times[i]);
      worths[i] += plain.isBeat(i) && !humps[i] ? weight : -weight;
      allPlain &= weight > PLAIN;
    }
    int[] chosen = SteadyBeats.choose(times, worths, guide);
    double[] beats = new double[chosen.length];
    Arrays.setAll(beats, i -> times[chosen[i]]);
    double end = Math.max(EDGE_SECONDS, (length - 1) / wave.rateHz() - EDGE_SECONDS);
    return new Found(new Beats(beats).within(EDGE_SECONDS, end), allPlain);
  }

  static double lowPassHz(Band band) {
    return Math.max(LOW_PASS_HZ, OVER_BAND * band.highHz());
  }
}
