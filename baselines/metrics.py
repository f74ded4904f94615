"""Every metric of one window.

Beats come from `find_peaks`, guided by the spectrum. That is less work than PulseBench's search,
and finds the same beats in a plain pulse.
"""

from dataclasses import dataclass

import numpy as np
from scipy import fft, signal

from filters import HIGH_HZ, LOW_HZ, BandPass, Floats, continued

SHAPE_HZ = 10
BEAT_HZ = 5
EDGE_SECONDS = 0.1
LAG_SECONDS = 0.5
TEMPLATE_HZ = 0.1


@dataclass(frozen=True)
class Pulse:
    wave: Floats
    power: Floats
    beats_s: Floats

    def rhythm(self) -> list[float]:
        """Rate in bpm, then AVNN, SDNN and RMSSD in ms."""
        intervals = 1000 * np.diff(self.beats_s)
        changes = np.diff(intervals)
        mean = intervals.mean()
        return [60_000 / mean, mean, intervals.std(ddof=1), np.sqrt(np.mean(changes**2))]


class Scorer:
    """Holds what does not change from window to window."""

    def __init__(self, length: int, rate_hz: float, predict_ends: bool) -> None:
        self.rate_hz = rate_hz
        self.predict_ends = predict_ends
        self.shape_filter = BandPass(LOW_HZ, SHAPE_HZ, rate_hz)
        self.beat_filter = BandPass(LOW_HZ, BEAT_HZ, rate_hz)
        self.points = 1 << (3 * length - 1).bit_length()
        self.hz = fft.rfftfreq(self.points, 1 / rate_hz)
        self.band = (self.hz >= LOW_HZ) & (self.hz <= HIGH_HZ)
        ramp = (1 - np.cos(np.pi * (np.arange(length // 10) + 0.5) / (length // 10))) / 2
        self.taper = np.concatenate([ramp, np.ones(length - 2 * len(ramp)), ramp[::-1]])
        self.energy_per_power = 2 / (np.mean(self.taper**2) * self.points)
        reach = int(LAG_SECONDS * rate_hz)
        self.lags = np.arange(-reach, reach + 1)

    def score(self, reference: Floats, estimate: Floats) -> Floats:
        """Both rhythms, the interval error, five measures of the wave, and the SNR."""
        truth, guess = self._read(reference), self._read(estimate)
        correlations = self._correlations(guess.wave, truth.wave)
        best = int(correlations.argmax())
        inner = 0 < best < len(correlations) - 1
        offset = _vertex(correlations, np.array([best]))[0] if inner else 0
        rhythm = truth.rhythm()
        return np.array(
            rhythm
            + guess.rhythm()
            + [_interval_error_ms(truth.beats_s, guess.beats_s + (self.lags[best] + offset) / self.rate_hz)]
            + _match(truth.wave, guess.wave, self.lags[best], correlations[best])
            + [correlations[len(correlations) // 2], self._snr_db(guess, rhythm[0] / 60)]
        )

    def _read(self, samples: Floats) -> Pulse:
        if self.predict_ends:
            padded = continued(samples, self.rate_hz)
            wave, smooth = self.shape_filter.over(padded), self.beat_filter.over(padded)
        else:
            wave, smooth = self.shape_filter.reflected(samples), self.beat_filter.reflected(samples)
        wave = (wave - wave.mean()) / wave.std()
        power = np.abs(fft.rfft(wave * self.taper, self.points)) ** 2
        period = self.rate_hz / self.hz[self.band][power[self.band].argmax()]
        peaks, _ = signal.find_peaks(smooth, height=0, distance=0.6 * period)
        times = (peaks + _vertex(smooth, peaks)) / self.rate_hz
        last = (len(samples) - 1) / self.rate_hz
        return Pulse(wave, power, times[(times >= EDGE_SECONDS) & (times < last - EDGE_SECONDS)])

    def _correlations(self, first: Floats, second: Floats) -> Floats:
        """Pearson's r of the overlap at each lag, from running sums."""
        counts = len(first) - np.abs(self.lags)
        reach = self.lags[-1]
        products = np.correlate(np.concatenate([np.zeros(reach), second, np.zeros(reach)]), first)
        sums = np.zeros((4, len(first) + 1))
        np.cumsum([first, first**2, second, second**2], axis=1, out=sums[:, 1:])
        early, late = np.maximum(0, -self.lags), np.maximum(0, self.lags)
        a, aa = sums[:2, early + counts] - sums[:2, early]
        b, bb = sums[2:, late + counts] - sums[2:, late]
        return (products - a * b / counts) / np.sqrt((aa - a**2 / counts) * (bb - b**2 / counts))

    def _snr_db(self, pulse: Pulse, true_hz: float) -> float:
        """The strongest tone in each part of the template is taken out first, so that it cannot leak."""
        rest, tones, size = pulse.wave, 0.0, np.sqrt(pulse.power)
        peaks = signal.find_peaks(size)[0]
        seconds = (np.arange(len(rest)) - (len(rest) - 1) / 2) / self.rate_hz
        for harmonic in (1, 2):
            near = peaks[np.abs(self.hz[peaks] - harmonic * true_hz) <= harmonic * TEMPLATE_HZ]
            if len(near):
                peak = near[[size[near].argmax()]]
                hz = (peak + _vertex(size, peak))[0] * self.hz[1]
                parts = np.array([np.cos(2 * np.pi * hz * seconds), np.sin(2 * np.pi * hz * seconds)])
                tone = (parts @ rest / (parts**2).sum(1)) @ parts
                rest = rest - tone
                tones += tone @ tone if LOW_HZ <= hz <= HIGH_HZ else 0
        power = np.abs(fft.rfft((rest - rest.mean()) * self.taper, self.points)) ** 2 * self.energy_per_power
        template = (np.abs(self.hz - true_hz) <= TEMPLATE_HZ) | (np.abs(self.hz - 2 * true_hz) <= 2 * TEMPLATE_HZ)
        return 10 * np.log10((tones + power[self.band & template].sum()) / power[self.band & ~template].sum())


def _vertex(values: Floats, peaks: np.ndarray) -> Floats:
    before, at, after = values[peaks - 1], values[peaks], values[peaks + 1]
    return (before - after) / (2 * (before - 2 * at + after))


def _interval_error_ms(first: Floats, second: Floats) -> float:
    shared = np.minimum.outer(first[1:], second[1:]) - np.maximum.outer(first[:-1], second[:-1])
    weights = np.maximum(shared, 0)
    errors = np.abs(np.subtract.outer(np.diff(first), np.diff(second)))
    return 1000 * (weights * errors).sum() / weights.sum()


def _match(reference: Floats, estimate: Floats, lag: int, pearson: float) -> list[float]:
    count = len(reference) - abs(lag)
    truth = _unit_range(reference[max(0, lag) :][:count])
    guess = _unit_range(estimate[max(0, -lag) :][:count])
    error = guess - truth
    cosine = truth @ guess / np.sqrt((truth @ truth) * (guess @ guess))
    return [np.sqrt(error @ error / count), np.mean(np.abs(error) / (1 + truth)), pearson, cosine]


def _unit_range(samples: Floats) -> Floats:
    low = samples.min()
    return (samples - low) / (samples.max() - low)
