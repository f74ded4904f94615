"""Writes NumPy's intervals and SciPy's p-values for made-up subjects, as a fixture for the Java tests.

SciPy works on the raw windows here, so the fixture also checks the per-subject sums.
Run from the checkout's root: python oracles/subject_statistics.py
"""

import json
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy import stats

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]
Statistic = Callable[[Floats, Floats], float]

FIXTURE = Path("harness/core/src/test/resources/org/pulsebench/internal/statistics/scipy.json")
RESAMPLES = 40_000
STATISTICS: dict[str, Statistic] = {
    "mean": lambda x, y: float(np.mean(x)),
    "rms": lambda x, y: float(np.sqrt(np.mean(x**2))),
    "sd": lambda x, y: float(np.std(x)),
    "pearson": lambda x, y: float(np.corrcoef(x, y)[0, 1]),
}


def weighted(name: str, xs: list[Floats], ys: list[Floats], counts: Floats) -> Floats:
    """The statistic for each row of counts, which say how often each subject is taken."""
    weights = np.repeat(counts, [v.size for v in xs], axis=1)
    weights /= weights.sum(axis=1, keepdims=True)
    x, y = np.concatenate(xs), np.concatenate(ys)
    if name in ("mean", "rms"):
        return np.asarray(weights @ x if name == "mean" else np.sqrt(weights @ x**2))
    dx, dy = x - (weights @ x)[:, None], y - (weights @ y)[:, None]
    xx, yy, xy = ((weights * product).sum(axis=1) for product in (dx * dx, dy * dy, dx * dy))
    return np.asarray(np.sqrt(xx) if name == "sd" else xy / np.sqrt(xx * yy))


def studentised(n: int, figure: Callable[[Floats], Floats]) -> Floats:
    """The interval that docs/reports.md describes. SciPy has no studentised bootstrap."""
    drawn = np.random.default_rng(1).multinomial(n, np.full(n, 1 / n), RESAMPLES // 2)
    counts = np.vstack([np.ones(n), drawn])
    without = np.column_stack([figure(np.maximum(counts - one, 0)) for one in np.eye(n)])
    centre = (counts * without).sum(axis=1, keepdims=True) / n
    errors = np.sqrt((counts * (without - centre) ** 2).sum(axis=1) * (n - 1) / n)
    values = figure(counts)
    furthest = 3 * stats.t.ppf(0.975, n - 1)
    pivots = np.clip((values[1:] - values[0]) / errors[1:], -furthest, furthest)
    tail = stats.norm.sf(1.96 * np.sqrt(n / (n - 1)))
    return np.asarray(values[0] - errors[0] * np.quantile(pivots, [1 - tail, tail]))


def expected(name: str, a: list[Floats], b: list[Floats], y: list[Floats]) -> dict[str, object]:
    n = len(a)
    xs, ys = a + b, y + y

    def pooled(picks: Indices) -> float:
        return STATISTICS[name](
            np.concatenate([xs[int(i)] for i in picks]), np.concatenate([ys[int(i)] for i in picks])
        )

    def difference(first: Indices, second: Indices) -> float:
        return pooled(first) - pooled(second)

    both = (np.arange(n), np.arange(n) + n)
    common = {"n_resamples": RESAMPLES, "vectorized": False, "rng": 1}
    warp, unwarp = (np.arctanh, np.tanh) if name == "pearson" else (np.asarray, np.asarray)
    interval = studentised(n, lambda counts: warp(weighted(name, a, y, counts)))
    paired = studentised(
        n, lambda counts: weighted(name, a, y, counts) - weighted(name, b, y, counts)
    )
    test = stats.permutation_test(both, difference, permutation_type="samples", **common)
    return {
        "statistic": name,
        "value": pooled(both[0]),
        "interval": unwarp(interval).tolist(),
        "difference": difference(*both),
        "difference_interval": paired.tolist(),
        "p": test.pvalue,
    }


def case(subjects: int) -> dict[str, object]:
    rng = np.random.default_rng(subjects)
    y = [rng.normal(rng.normal(), 1, rng.integers(2, 7)).round(2) for _ in range(subjects)]
    a = [(v + rng.normal(rng.normal(0.4, 0.5), 1.1, v.size)).round(2) for v in y]
    b = [(v + rng.normal(rng.normal(0.0, 0.5), 0.8, v.size)).round(2) for v in y]
    return {
        "a": [v.tolist() for v in a],
        "b": [v.tolist() for v in b],
        "y": [v.tolist() for v in y],
        "expected": [expected(name, a, b, y) for name in STATISTICS],
    }


if __name__ == "__main__":
    # Every permutation of 10 subjects is tried; those of 30 are sampled.
    FIXTURE.write_text(json.dumps([case(10), case(30)]) + "\n", encoding="utf-8")
