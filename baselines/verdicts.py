"""The rows of the table: what was measured, against what, and whether the target holds."""

import statistics
from dataclasses import dataclass

import numpy as np

from filters import Floats
from timing import duration

HEADER = ("Path", "PulseBench", "Baseline", "Its time", "Result", "Target", "Met", "Outputs")


@dataclass(frozen=True)
class Agreement:
    text: str
    holds: bool


@dataclass(frozen=True)
class Target:
    """A bound on the baseline's time over ours, or with `at_most` on ours over the baseline's."""

    factor: float
    at_most: bool = False


@dataclass(frozen=True)
class Row:
    """`met` is None for a row that is given for comparison only."""

    path: str
    ours: str
    baseline: str
    theirs: str
    result: str
    target: str
    met: bool | None
    outputs: Agreement

    def cells(self) -> tuple[str, ...]:
        met = "" if self.met is None else "yes" if self.met else "**no**"
        outputs = self.outputs.text + ("" if self.outputs.holds else " **DIFFER**")
        return (self.path, self.ours, self.baseline, self.theirs, self.result, self.target, met, outputs)


def compared(
    path: str, ours: list[float], baseline: str, theirs: list[float], target: Target | None, outputs: Agreement
) -> Row:
    """The result is the median of the rounds' ratios, with their range."""
    at_most = target is not None and target.at_most
    ratios = [a / b if at_most else b / a for a, b in zip(ours, theirs)]
    ratio = statistics.median(ratios)
    phrase = "x the time" if at_most else "x as fast"
    result = f"{ratio:.3g} {phrase} ({min(ratios):.3g}-{max(ratios):.3g})"
    bound, met = "", None
    if target is not None:
        bound = f"{'at most' if at_most else 'at least'} {target.factor:g} x"
        met = ratio <= target.factor if at_most else ratio >= target.factor
    return Row(path, duration(ours), baseline, duration(theirs), result, bound, met, outputs)


def equal(ours: Floats, theirs: Floats, tolerance: float, axis: int = -1) -> Agreement:
    """The largest difference, as a share of the largest value along an axis."""
    error = float(np.max(np.abs(ours - theirs) / np.abs(ours).max(axis=axis, keepdims=True)))
    return Agreement(f"within {error:.0e}", error <= tolerance)


def alike(ours: Floats, theirs: Floats, least: float) -> Agreement:
    """The lowest correlation of any row, for methods that cannot agree to the digit."""
    lowest = float(np.min([np.corrcoef(a, b)[0, 1] for a, b in zip(ours, theirs)]))
    return Agreement(f"r >= {np.floor(lowest * 1000) / 1000:.3f}", lowest >= least)


def markdown(rows: list[Row]) -> str:
    lines = [HEADER, ("---",) * len(HEADER), *(row.cells() for row in rows)]
    return "\n".join("| " + " | ".join(line) + " |" for line in lines)
