"""Zero-phase band-passes, designed once and applied to many windows."""

import math

import numpy as np
from numpy.typing import NDArray
from scipy import signal

Floats = NDArray[np.float64]

LOW_HZ = 0.5
HIGH_HZ = 4.0
PAD_SECONDS = 3
BURG_ORDER = 20
TAP_RATE_HZ = 15


def continued(samples: Floats, rate_hz: float) -> Floats:
    """Removes the linear trend, and predicts PAD_SECONDS beyond both ends."""
    time = np.arange(len(samples)) - (len(samples) - 1) / 2
    level = samples - samples.mean() - time * (time @ samples / (time @ time))
    taps = _burg(level, max(1, round(rate_hz / TAP_RATE_HZ)))
    order = len(taps) - 1
    silence = np.zeros(math.ceil(PAD_SECONDS * rate_hz))

    def predict(latest_first: Floats) -> Floats:
        state = -np.correlate(taps[1:], latest_first, "full")[order - 1 :]
        return signal.lfilter([1.0], taps, silence, zi=state)[0]

    return np.concatenate([predict(level[:order])[::-1], level, predict(level[: -order - 1 : -1])])


def _burg(samples: Floats, stride: int) -> Floats:
    order = min(BURG_ORDER, len(samples) // (3 * stride))
    taps = np.zeros(order + 1)
    taps[0] = 1
    forward = backward = samples
    for m in range(1, order + 1):
        forward, backward = forward[stride:], backward[:-stride]
        reflection = -2 * (forward @ backward) / (forward @ forward + backward @ backward)
        forward, backward = forward + reflection * backward, backward + reflection * forward
        taps[: m + 1] += reflection * taps[m::-1]
    spaced = np.zeros(order * stride + 1)
    spaced[::stride] = taps
    return spaced


class BandPass:
    """A Butterworth high-pass and low-pass of order 4."""

    def __init__(self, low_hz: float, high_hz: float, rate_hz: float) -> None:
        self.rate_hz = rate_hz
        self.pad = math.ceil(PAD_SECONDS * rate_hz)
        designs = [
            signal.butter(4, hz, kind, fs=rate_hz, output="sos")
            for hz, kind in ((low_hz, "highpass"), (high_hz, "lowpass"))
        ]
        self._stages = [(sos, signal.sosfilt_zi(sos)) for sos in designs]
        self._both = np.vstack(designs)

    def over(self, padded: Floats) -> Floats:
        """Filters what `continued` returns, and cuts the predicted ends off."""
        for sos, steady in self._stages:
            for _ in range(2):
                padded = signal.sosfilt(sos, padded, zi=steady * padded[0])[0][::-1]
        return padded[self.pad : -self.pad]

    def predicted(self, samples: Floats) -> Floats:
        """PulseBench's filter, whose ends are continued by linear prediction."""
        if samples.ndim == 2:
            return np.stack([self.predicted(row) for row in samples])
        return self.over(continued(samples, self.rate_hz))

    def reflected(self, samples: Floats) -> Floats:
        """The usual filter. It does less, and differs from PulseBench's near the ends."""
        return signal.sosfiltfilt(self._both, samples)
