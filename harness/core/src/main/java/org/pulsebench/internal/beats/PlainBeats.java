package org.pulsebench.internal.beats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Samples;

/**
 * The crests that the eye would take for beats in a clean waveform. No rate is expected: a crest
 * counts if it is not much fainter than the beats around it, and is not the second wave of one.
 */
final class PlainBeats {
  /** A crest this strong is a beat, unless it is a second wave or the ripples come near it. */
  private static final double CLEAR = 0.33;

  /** A crest this strong may stand where a beat is missing. */
  private static final double FAINT = 0.1;

  private static final double OVER_RIPPLES = 1.7;
  private static final double RIPPLE_SECONDS = 3;

  /** A second wave has under this share of its beat's turn. */
  private static final double SECOND_WAVE = 0.7;

  /** It comes within this time, which grows for a broad beat and shrinks for a narrow one. */
  private static final double WAVE_SECONDS = 0.36;

  private static final double LEAST_UPSTROKES = 2.5;
  private static final double MOST_UPSTROKES = 4.5;

  /** A beat is missing from an interval of this many periods. */
  private static final double GAP = 1.5;

  /** A crest fills a gap if it leaves this many periods on each side; a second wave needs more. */
  private static final double ROOM = 0.55;

  private static final double SECOND_WAVE_ROOM = 0.75;

  /** Falls outweigh rises by this share in a waveform that is upside down. */
  private static final double UPSIDE_DOWN = 0.08;

  private static final double GAINED = 1.25;

  /** The usual turn and period are medians over this many beats on each side. */
  private static final int TURN_NEIGHBOURS = 2;

  private static final int PERIOD_NEIGHBOURS = 4;
  private static final int LEAST_RIPPLES = 4;

  private final List<Crest> crests;

  /** Each crest's turn over that of the usual beat near it. */
  private final double[] strengths;

  private final boolean[] secondWaves;
  private final boolean[] taken;

  private PlainBeats(List<Crest> crests) {
    this.crests = crests;
    strengths = new double[crests.size()];
    secondWaves = new boolean[crests.size()];
    taken = new boolean[crests.size()];
  }

  /** Chooses among the crests of a waveform whose time is 0 at sample {@code origin}. */
  static PlainBeats of(Signal wave, int origin, List<Crest> crests, Band band) {
    PlainBeats upright = upright(crests, band);
    if (!isUpsideDown(wave)) {
      return upright;
    }
    // A fast pulse whose second wave leads into the next beat falls faster than it rises too. Read
    // the wrong way up, a pulse gains beats.
    PlainBeats turned = betweenTroughs(wave, origin, crests, band);
    return turned.indices().length > GAINED * upright.indices().length ? upright : turned;
  }

  private static PlainBeats upright(List<Crest> crests, Band band) {
    PlainBeats beats = new PlainBeats(crests);
    beats.weigh(0.5 / band.lowHz());
    beats.takeClear();
    beats.fillGaps();
    return beats;
  }

  /** A pulse rises faster than it falls. Each slope counts by its square, with its sign. */
  private static boolean isUpsideDown(Signal wave) {
    double signed = 0;
    double total = 0;
    for (double slope : Samples.differences(wave.samples())) {
      signed += slope * Math.abs(slope);
      total += slope * slope;
    }
    return -signed > UPSIDE_DOWN * total;
  }

  /** Upside down, the beats show as troughs. The highest crest before each stands for it. */
  private static PlainBeats betweenTroughs(Signal wave, int origin, List<Crest> crests, Band band) {
    double[] samples = wave.samples();
    List<Crest> troughs =
        Crest.of(wave.with(Arrays.stream(samples).map(v -> -v).toArray()), origin);
    PlainBeats turned = upright(troughs, band);
    PlainBeats beats = new PlainBeats(crests);
    int next = 0;
    for (int trough : turned.indices()) {
      int best = -1;
      for (;
          next < crests.size() && crests.get(next).sample() < troughs.get(trough).sample();
          next++) {
        if (best < 0 || samples[crests.get(next).sample()] > samples[crests.get(best).sample()]) {
          best = next;
        }
      }
      if (best >= 0) {
        beats.taken[best] = true;
        beats.strengths[best] = turned.strengths[trough];
      }
    }
    return beats;
  }

  boolean isBeat(int crest) {
    return taken[crest];
  }

  double strength(int crest) {
    return strengths[crest];
  }

  /** The indices of the crests that are beats. */
  int[] indices() {
    return IntStream.range(0, taken.length).filter(i -> taken[i]).toArray();
  }

  private void weigh(double reachSeconds) {
    int[] leaders = IntStream.range(0, taken.length).filter(i -> leads(i, reachSeconds)).toArray();
    double[] turns = new double[leaders.length];
    Arrays.setAll(turns, i -> crests.get(leaders[i]).turn());
    for (int leader = 0, i = 0; leader < leaders.length; leader++) {
      double usual = medianAround(turns, leader, TURN_NEIGHBOURS);
      int end =
          leader + 1 < leaders.length
              ? (leaders[leader] + leaders[leader + 1]) / 2 + 1
              : taken.length;
      for (; i < end; i++) {
        strengths[i] = crests.get(i).turn() / usual;
        secondWaves[i] = isSecondWave(i, reachSeconds);
      }
    }
  }

  /** The median strength of the faint crests near each crest, where there are some; else 0. */
  private double[] ripples() {
    int[] faint =
        IntStream.range(0, taken.length)
            .filter(i -> !secondWaves[i] && strengths[i] > 0 && strengths[i] < CLEAR)
            .toArray();
    double[] levels = new double[faint.length];
    Arrays.setAll(levels, i -> strengths[faint[i]]);
    double[] ripples = new double[taken.length];
    for (int i = 0, from = 0, to = 0; i < ripples.length; i++) {
      while (to < faint.length && secondsBetween(i, faint[to]) < RIPPLE_SECONDS) {
        to++;
      }
      while (from < to && secondsBetween(faint[from], i) > RIPPLE_SECONDS) {
        from++;
      }
      ripples[i] =
          to - from >= LEAST_RIPPLES ? Samples.median(Arrays.copyOfRange(levels, from, to)) : 0;
    }
    return ripples;
  }

  private void takeClear() {
    double[] ripples = ripples();
    for (int i = 0; i < taken.length; i++) {
      taken[i] = !secondWaves[i] && strengths[i] >= Math.max(CLEAR, OVER_RIPPLES * ripples[i]);
    }
  }

  /** Whether no crest within reach is sharper, so that this is a beat even of the slowest pulse. */
  private boolean leads(int index, double reachSeconds) {
    Crest crest = crests.get(index);
    for (int step = -1; step <= 1; step += 2) {
      for (int i = index + step; isWithin(i, crest, reachSeconds); i += step) {
        if (crests.get(i).turn() > crest.turn()) {
          return false;
        }
      }
    }
    return crest.turn() > 0;
  }

  /** Both sides count, since a filter or a derivative can put the lesser wave first. */
  private boolean isSecondWave(int index, double reachSeconds) {
    Crest crest = crests.get(index);
    for (int step = -1; step <= 1; step += 2) {
      for (int i = index + step; isWithin(i, crest, reachSeconds); i += step) {
        Crest beat = crests.get(i);
        double upstroke = beat.upstrokeSeconds();
        double span =
            Math.max(LEAST_UPSTROKES * upstroke, Math.min(MOST_UPSTROKES * upstroke, WAVE_SECONDS));
        if (crest.turn() < SECOND_WAVE * beat.turn() && isWithin(i, crest, span)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isWithin(int index, Crest of, double seconds) {
    return index >= 0
        && index < crests.size()
        && Math.abs(crests.get(index).seconds() - of.seconds()) < seconds;
  }

  /** A faint crest could be a ripple, so it counts only where a beat is missing. */
  private void fillGaps() {
    int[] beats = indices();
    // Pairs of intervals, because an early beat and its pause add up to two usual ones.
    double[] periods = new double[Math.max(0, beats.length - 2)];
    Arrays.setAll(periods, i -> secondsBetween(beats[i], beats[i + 2]) / 2);
    for (int i = 0; periods.length > 0 && i + 1 < beats.length; i++) {
      // A gap that ends at a predicted beat may be none.
      if (crests.get(beats[i]).seen() && crests.get(beats[i + 1]).seen()) {
        fill(beats[i], beats[i + 1], medianAround(periods, i, PERIOD_NEIGHBOURS));
      }
    }
  }

  private void fill(int from, int to, double periodSeconds) {
    for (int last = from; secondsBetween(last, to) >= GAP * periodSeconds; ) {
      int best = -1;
      for (int i = last + 1;
          i < to && (best < 0 || secondsBetween(last, i) < GAP * periodSeconds);
          i++) {
        if (Math.min(secondsBetween(last, i), secondsBetween(i, to))
                >= (secondWaves[i] ? SECOND_WAVE_ROOM : ROOM) * periodSeconds
            && strengths[i] > FAINT
            && (best < 0 || strengths[i] > strengths[best])) {
          best = i;
        }
      }
      if (best < 0) {
        return;
      }
      taken[best] = true;
      last = best;
    }
  }

  private double secondsBetween(int from, int to) {
    return crests.get(to).seconds() - crests.get(from).seconds();
  }

  private static double medianAround(double[] values, int middle, int reach) {
    int from = Math.max(0, Math.min(middle - reach, values.length - 2 * reach - 1));
    return Samples.median(
        Arrays.copyOfRange(values, from, Math.min(values.length, from + 2 * reach + 1)));
  }
}
