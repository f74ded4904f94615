"""POS, CHROM and the EEMD baseline removal. Colours are shaped (3, time)."""

from collections.abc import Callable

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from PyEMD import EEMD

from filters import Floats

Filter = Callable[[Floats], Floats]

POS_PLANE = np.array([[0.0, 1, -1], [-2, 1, 1]])
CHROMINANCE = np.array([[3.0, -2, 0], [1.5, 1, -1.5]])


def pos(colours: Floats, window: int, band_pass: Filter) -> Floats:
    """Wang et al. 2017, with all the sliding windows at once."""
    windows = sliding_window_view(colours, window, axis=1)
    relative = windows / windows.mean(axis=2, keepdims=True) - 1
    first, second = (POS_PLANE @ relative.reshape(3, -1)).reshape(2, -1, window)
    balance = np.sqrt(np.einsum("ij,ij->i", first, first) / np.einsum("ij,ij->i", second, second))
    pieces = first + balance[:, None] * second
    places = (np.arange(len(pieces))[:, None] + np.arange(window)).ravel()
    covering = np.convolve(np.ones(len(pieces)), np.ones(window))
    return band_pass(-np.bincount(places, pieces.ravel()) / covering)


def chrom(colours: Floats, hop: int, band_pass: Filter) -> Floats:
    """De Haan and Jeanne 2013, balanced in half-overlapping Hann windows."""
    length = colours.shape[1]
    both = band_pass(CHROMINANCE @ (colours / colours.mean(axis=1, keepdims=True) - 1))
    starts = np.clip(np.arange(-hop, length, hop), 0, length - 2 * hop)
    spread = both[:, starts[:, None] + np.arange(2 * hop)].std(axis=2)
    balance = spread[0] / spread[1]
    fade = (1 - np.cos(np.pi * np.arange(hop) / hop)) / 2
    faded = balance[:-1, None] + np.diff(balance)[:, None] * fade
    return both[0] - faded.ravel()[:length] * both[1]


def green_eemd(green: Floats, eemd: EEMD, max_modes: int, least_extrema: float) -> Floats:
    """The green channel, negated, without its slow modes."""
    modes = eemd.eemd(green, max_imf=max_modes)
    extrema = np.count_nonzero(np.diff(np.signbit(np.diff(modes))), axis=1)
    return green.mean() - modes[extrema >= least_extrema].sum(axis=0)
