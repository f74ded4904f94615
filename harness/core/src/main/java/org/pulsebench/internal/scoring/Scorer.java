package org.pulsebench.internal.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.BeatFinder;
import org.pulsebench.internal.beats.BeatShapes;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.internal.signal.Lag;
import org.pulsebench.results.RecordingScore;
import org.pulsebench.results.Rhythm;
import org.pulsebench.results.WaveMatch;
import org.pulsebench.results.WindowScore;

/** The one scorer: it reads every method's waveform and the reference in the same way. */
public final class Scorer {
  /** The scorer's revision. It rises whenever the same waveforms would get other scores. */
  public static final int VERSION = 2;

  private final ScorerSettings settings;

  public Scorer(ScorerSettings settings) {
    this.settings = settings;
  }

  /** The times of a waveform's beats, in seconds from its first sample. */
  public double[] beats(Signal signal) {
    return BeatFinder.find(signal, settings.band());
  }

  /** A waveform's rate by the protocol's readout, fallbacks included. */
  public Rhythm rhythm(Signal signal) {
    return Reading.rhythmOf(signal, settings);
  }

  /** Reads a clip's reference once, for as many estimates as are to be scored against it. */
  public ReferenceReadings read(Clip clip, List<Window> windows) {
    return new ReferenceReadings(clip, windows, settings);
  }

  /** Scores one waveform for each window, of that window's length. */
  public ScoredRecording score(Clip clip, List<Window> windows, List<Signal> estimates) {
    return score(read(clip, windows), estimates);
  }

  /** The same, against a reference that a scorer with these settings has {@link #read}. */
  public ScoredRecording score(ReferenceReadings reference, List<Signal> estimates) {
    Clip clip = reference.clip;
    List<Window> windows = reference.windows;
    checkShapes(clip, windows, estimates);
    double rateHz = clip.frames().rateHz();
    List<Reading> truths = reference.readings;
    List<Reading> guesses = estimates.stream().map(signal -> Reading.of(signal, settings)).toList();
    Lag lag = clip.synchronised() ? lag(truths, guesses) : null;
    List<WindowScore> scores =
        IntStream.range(0, windows.size())
            .mapToObj(
                i -> window(windows.get(i).from() / rateHz, truths.get(i), guesses.get(i), lag))
            .toList();
    WholeRecording truth = reference.whole;
    WholeRecording guess = WholeRecording.of(clip, windows, guesses, settings.band());
    return new ScoredRecording(
        scores,
        new RecordingScore(
            lag == null ? null : lag.seconds(),
            WholeRecording.covered(windows).cardinality() / rateHz,
            truth.variability(),
            guess.variability(),
            truth.shape(),
            guess.shape(),
            truth.shape() == null || guess.shape() == null
                ? null
                : WaveMetrics.defined(BeatShapes.pearson(truth.shape(), guess.shape()))));
  }

  private WindowScore window(double startSeconds, Reading truth, Reading guess, @Nullable Lag lag) {
    Pulse reference = truth.pulse();
    Pulse estimate = guess.pulse();
    WaveMatch match = WaveMetrics.UNDEFINED;
    Double intervalErrorMs = null;
    if (reference != null && estimate != null && lag != null) {
      match =
          WaveMetrics.match(reference.wave().samples(), estimate.wave().samples(), lag.samples());
    }
    if (truth.beats() != null && guess.beats() != null && lag != null) {
      intervalErrorMs = Intervals.errorMs(truth.beats(), guess.beats(), lag.seconds());
    }
    Double snrDb =
        estimate == null
            ? null
            : SignalToNoise.db(estimate, truth.rhythm().hrBpm(), settings.band());
    return new WindowScore(
        startSeconds,
        truth.rhythm(),
        guess.rhythm(),
        guess.fallback(),
        intervalErrorMs,
        match,
        snrDb,
        truth.rates(),
        guess.rates());
  }

  /** The one lag at which the windows' mean correlation is highest; null if no window has one. */
  private static @Nullable Lag lag(List<Reading> truths, List<Reading> guesses) {
    List<Signal> references = new ArrayList<>();
    List<Signal> estimates = new ArrayList<>();
    for (int i = 0; i < truths.size(); i++) {
      Pulse estimate = guesses.get(i).pulse();
      Signal reference = estimate == null ? null : timing(truths.get(i), estimate.wave());
      if (reference != null && estimate != null) {
        references.add(reference);
        estimates.add(estimate.wave());
      }
    }
    return references.isEmpty() ? null : Lag.between(estimates, references, Lag.LIMIT_SECONDS);
  }

  /** What an estimate is aligned with: the waveform, or else a cosine that peaks at each beat. */
  private static @Nullable Signal timing(Reading truth, Signal like) {
    if (truth.pulse() != null) {
      return truth.pulse().wave();
    }
    return truth.beats() == null ? null : truth.beats().cosine(like.length(), like.rateHz());
  }

  private static void checkShapes(Clip clip, List<Window> windows, List<Signal> estimates) {
    if (windows.size() != estimates.size()) {
      throw new IllegalArgumentException(
          estimates.size() + " waveforms for " + windows.size() + " windows");
    }
    for (int i = 0; i < windows.size(); i++) {
      Signal estimate = estimates.get(i);
      if (estimate.length() != windows.get(i).count()
          || estimate.rateHz() != clip.frames().rateHz()) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "a method returned %d samples at %s Hz for a window of %d at %s Hz",
                estimate.length(),
                estimate.rateHz(),
                windows.get(i).count(),
                clip.frames().rateHz()));
      }
    }
  }
}
