"""Writes SciPy's and the textbook's answers for the signal tests, from synthetic input.

python oracles/signals.py > harness/core/src/test/resources/org/pulsebench/testing/signals.txt
"""

import numpy as np
from numpy.typing import NDArray
from scipy import fft, interpolate, signal

Array = NDArray[np.float64]
RATE_HZ = 30


def emit(name: str, values: Array) -> None:
    print(name, *(f"{value:.10g}" for value in values))


def butter(cutoff_hz: float, kind: str) -> Array:
    return signal.butter(4, cutoff_hz, kind, fs=RATE_HZ, output="sos")


def band_pass(samples: Array) -> Array:
    """The pulse filter of the default band. Only its middle is free of the padding."""
    return signal.sosfiltfilt(np.vstack([butter(0.5, "high"), butter(4, "low")]), samples)


def smoothness_prior(samples: Array, weight: float) -> Array:
    identity = np.eye(len(samples))
    second = np.diff(identity, 2, axis=0)
    return samples - np.linalg.solve(identity + weight**2 * second.T @ second, samples)


def pos(rgb: Array, window: int = 48) -> Array:
    pulse, weights = np.zeros(rgb.shape[1]), np.zeros(rgb.shape[1])
    for start in range(rgb.shape[1] - window + 1):
        part = rgb[:, start : start + window]
        first, second = np.array([[0, 1, -1], [-2, 1, 1]]) @ (part / part.mean(1, keepdims=True))
        mixed = first + first.std() / second.std() * second
        pulse[start : start + window] += mixed - mixed.mean()
        weights[start : start + window] += 1
    return -pulse / weights


def chrom(rgb: Array, hop: int = 24) -> Array:
    red, green, blue = rgb / rgb.mean(1, keepdims=True)
    x, y = band_pass(3 * red - 2 * green), band_pass(1.5 * red + green - 1.5 * blue)
    pulse = np.zeros(len(x))
    for start in range(0, len(x) - 2 * hop + 1, hop):
        part = slice(start, start + 2 * hop)
        mixed = x[part] - x[part].std() / y[part].std() * y[part]
        pulse[part] += signal.get_window("hann", 2 * hop) * mixed
    return pulse


def pbv(rgb: Array) -> Array:
    filtered = band_pass(rgb / rgb.mean(1, keepdims=True))
    return -np.linalg.solve(filtered @ filtered.T, [0.33, 0.77, 0.53]) @ filtered


def green_across(rgb: Array, direction: Array) -> Array:
    return -((np.eye(3) - np.outer(direction, direction)) @ rgb)[1]


def interval_spectrum(beats: Array) -> Array:
    intervals = np.diff(beats)
    hz = 0.04 + (np.arange(360) + 0.5) * 0.001
    power = signal.lombscargle(beats[1:], intervals - intervals.mean(), 2 * np.pi * hz)
    lf, hf = power[hz < 0.15].sum(), power[hz > 0.15].sum()
    return np.array([lf / (lf + hf), lf / hf, hz[hz > 0.15][power[hz > 0.15].argmax()]])


def main() -> None:
    random = np.random.default_rng(7)
    time = np.arange(600) / RATE_HZ
    volume = np.outer([0.0033, 0.0077, 0.0053], np.sin(2 * np.pi * 1.2 * time))
    light = 1 + 0.02 * np.sin(2 * np.pi * 0.1 * time) + 0.01 * np.sin(2 * np.pi * 1.7 * time)
    rgb = np.array([[180], [130], [105]]) * light * (1 - volume)
    rgb = (rgb + random.normal(0, 0.1, rgb.shape)).round(3)
    for name, channel in zip(("red", "green", "blue"), rgb):
        emit(name, channel)

    short, middle = rgb[:, :100], slice(250, 350)
    knots = np.cumsum(random.uniform(0.5, 1.5, 20)).round(3)
    spline = interpolate.CubicSpline(knots, short[1, :20], bc_type="natural")
    emit("knots", knots)
    emit("spline", spline(1 + 0.37 * np.arange(50)))
    emit("low_pass", signal.sosfiltfilt(butter(3, "low"), short[1], padlen=30))
    emit("band_pass", band_pass(rgb[1])[middle])
    emit("detrended", smoothness_prior(short[1], 100))
    emit("power", np.abs(fft.rfft(short[1], 128)) ** 2)
    emit("pos", pos(short))
    emit("chrom", chrom(rgb)[middle])
    emit("pbv", pbv(rgb)[middle])
    emit("lgi", green_across(short, np.linalg.svd(short)[0][:, 0]))
    emit("omit", green_across(short, np.linalg.qr(short)[0][:, 0]))

    turn = 2 * np.pi * 0.8 * np.arange(150)
    intervals = 0.8 + 0.03 * np.sin(0.1 * turn) + 0.02 * np.sin(0.27 * turn)
    beats = np.cumsum(intervals + random.normal(0, 0.005, 150)).round(4)
    emit("beats", beats)
    emit("lf_ratio_breathing", interval_spectrum(beats))


if __name__ == "__main__":
    main()
