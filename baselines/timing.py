"""Times PulseBench and its baselines in turns, by the CPU time of each one's process."""

from __future__ import annotations

import json
import math
import resource
import statistics
import subprocess
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from filters import Floats

FORMAT = 1

Side = Callable[[int], float]
"""Makes some calls, and returns the CPU seconds that they took."""


@dataclass(frozen=True)
class Settings:
    pulsebench: str
    video: str | None
    rounds: int
    round_seconds: float
    warmup_seconds: float


class Java:
    """One prepared workload in a JVM of its own, which rests between its turns."""

    def __init__(self, settings: Settings, spec: dict[str, Any], cases: list[dict[str, Any]]) -> None:
        self._process = subprocess.Popen(
            [settings.pulsebench, "profile", "--side-by-side"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
        )
        text = "".join(f"{key}: {json.dumps(value)}\n" for key, value in spec.items())
        self.ready = self._ask({"spec": text, "cases": cases, "video": settings.video})
        if self.ready["format"] != FORMAT:
            raise SystemExit("error: these baselines are from another version of PulseBench")
        self.method: dict[str, Any] = self.ready["method"]
        self.arrays: dict[str, Floats] = {
            name: np.array(array["values"], dtype=float).reshape(array["shape"])
            for name, array in self.ready["specimen"]["arrays"].items()
        }
        self.bytes_per_call = math.nan

    def _ask(self, request: object) -> Any:
        assert self._process.stdin and self._process.stdout
        print(json.dumps(request), file=self._process.stdin, flush=True)
        reply = self._process.stdout.readline()
        if not reply:
            raise SystemExit(f"error: PulseBench stopped with exit code {self._process.wait()}")
        return json.loads(reply)

    def __call__(self, calls: int) -> float:
        cost = self._ask(calls)
        self.bytes_per_call = cost["allocated_bytes"] / calls
        return cost["cpu_seconds"]

    def __enter__(self) -> Java:
        return self

    def __exit__(self, *failure: object) -> None:
        self._process.communicate()


def python(call: Callable[..., object], inputs: Sequence[tuple[Any, ...]] = ((),)) -> Side:
    """A function in this process, given the inputs in turn."""

    def side(calls: int) -> float:
        started = time.process_time()
        for index in range(calls):
            call(*inputs[index % len(inputs)])
        return time.process_time() - started

    return side


def command(arguments: list[str]) -> Side:
    """A program, from its start to its end."""

    def spent() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    def side(calls: int) -> float:
        started = spent()
        for _ in range(calls):
            subprocess.run(arguments, check=True, stdin=subprocess.DEVNULL)
        return spent() - started

    return side


def race(settings: Settings, java: Java, baselines: list[Side], cycle: int = 1) -> list[list[float]]:
    """Seconds per call of each side in each round, PulseBench's first.

    Calls are made in multiples of `cycle`, for work that differs from one call to the next.
    """
    sides = [java, *baselines]
    warmups = [settings.warmup_seconds] + [settings.round_seconds] * len(baselines)
    counts = [_calibrate(side, cycle, warmup, settings.round_seconds) for side, warmup in zip(sides, warmups)]
    times: list[list[float]] = [[] for _ in sides]
    for turn in range(settings.rounds):
        for index in sorted(range(len(sides)), reverse=turn % 2 == 1):
            times[index].append(sides[index](counts[index]) / counts[index])
    return times


def _calibrate(side: Side, cycle: int, warmup_seconds: float, round_seconds: float) -> int:
    """Warms a side up, and returns the calls that fill a round."""
    calls, spent = cycle, 0.0
    while spent < warmup_seconds:
        seconds = side(calls)
        spent += seconds
        # The JVM's process clock ticks every 10 ms, so a short turn can read as nothing.
        calls = cycle * math.ceil(calls / cycle * min(10, round_seconds / max(seconds, 1e-3)))
    return calls


def duration(times: list[float]) -> str:
    """The median, in a unit that suits it."""
    seconds = statistics.median(times)
    scale, unit = (1, "s") if seconds >= 0.9995 else (1e3, "ms") if seconds >= 0.9995e-3 else (1e6, "µs")
    return f"{seconds * scale:.3g} {unit}"
