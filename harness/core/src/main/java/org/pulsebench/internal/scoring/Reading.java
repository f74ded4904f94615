package org.pulsebench.internal.scoring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Beats;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.results.Fallback;
import org.pulsebench.results.ReadoutRates;
import org.pulsebench.results.Rhythm;

/**
 * What was read from one window of an estimate or a reference.
 *
 * @param pulse null if there is no waveform, or it is flat or not finite
 * @param beats null if they cannot be read
 * @param rhythm with the rate under the protocol's readout
 */
record Reading(
    @Nullable Pulse pulse,
    @Nullable Beats beats,
    Rhythm rhythm,
    Fallback fallback,
    ReadoutRates rates) {
  /** What an empty output is charged as. */
  static final double CONSTANT_BPM = 75;

  static final Reading EMPTY =
      of(null, null, ReadoutRates.all(CONSTANT_BPM), Readout.BEATS, Fallback.CONSTANT);

  static Reading of(Signal signal, ScorerSettings settings) {
    Pulse pulse = Pulse.of(signal, settings.band());
    return pulse == null ? EMPTY : of(pulse, PlainRates.of(signal, settings.band()), settings);
  }

  /** Two or more beats that were measured, not read from a waveform. */
  static Reading of(Beats beats) {
    Beats enough = beats.timesSeconds().length >= 3 ? beats : null;
    return of(null, enough, ReadoutRates.all(beats.bpm()), Readout.BEATS, Fallback.NONE);
  }

  /**
   * The rhythm of {@link #of(Signal, ScorerSettings)}, without the cost of plain readouts that are
   * not asked for.
   */
  static Rhythm rhythmOf(Signal signal, ScorerSettings settings) {
    if (settings.readout() == Readout.PLAIN_FFT || settings.readout() == Readout.PLAIN_PEAKS) {
      return of(signal, settings).rhythm;
    }
    Pulse pulse = Pulse.of(signal, settings.band());
    return (pulse == null ? EMPTY : of(pulse, new PlainRates(Double.NaN, Double.NaN), settings))
        .rhythm;
  }

  private static Reading of(Pulse pulse, PlainRates plain, ScorerSettings settings) {
    Beats beats = pulse.beats().readable(settings.band()) ? pulse.beats() : null;
    boolean noMaxima = Double.isNaN(plain.peaksBpm());
    ReadoutRates rates =
        new ReadoutRates(
            beats == null ? pulse.spectralBpm() : beats.bpm(),
            pulse.spectralBpm(),
            plain.fftBpm(),
            noMaxima ? plain.fftBpm() : plain.peaksBpm());
    boolean fellBack =
        (settings.readout() == Readout.BEATS && beats == null)
            || (settings.readout() == Readout.PLAIN_PEAKS && noMaxima);
    return of(
        pulse, beats, rates, settings.readout(), fellBack ? Fallback.SPECTRUM : Fallback.NONE);
  }

  private static Reading of(
      @Nullable Pulse pulse,
      @Nullable Beats beats,
      ReadoutRates rates,
      Readout readout,
      Fallback fallback) {
    double bpm = readout.bpm(rates);
    Rhythm rhythm = new Rhythm(bpm, null, null, null);
    if (beats != null) {
      Rhythm intervals = Intervals.rhythm(List.of(beats));
      rhythm = new Rhythm(bpm, intervals.avnnMs(), intervals.sdnnMs(), intervals.rmssdMs());
    }
    return new Reading(pulse, beats, rhythm, fallback, rates);
  }

  /** The same waveform and beats, with a rate that was measured apart from them. */
  Reading withBpm(double bpm) {
    return of(pulse, beats, ReadoutRates.all(bpm), Readout.BEATS, fallback);
  }
}
