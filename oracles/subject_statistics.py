"""Writes SciPy's intervals and p-values for made-up subjects, as a fixture for the Java tests.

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
    interval = stats.bootstrap(both[:1], pooled, method="percentile", **common)
    paired = stats.bootstrap(both, difference, paired=True, method="percentile", **common)
    test = stats.permutation_test(both, difference, permutation_type="samples", **common)
    return {
        "statistic": name,
        "value": pooled(both[0]),
        "interval": list(interval.confidence_interval),
        "difference": difference(*both),
        "difference_interval": list(paired.confidence_interval),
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
