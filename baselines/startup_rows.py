"""The rows for the commands that must answer at once."""

import os
import re
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from timing import Settings, duration
from verdicts import Agreement, Row

LIMIT_SECONDS = 1
SPEC_WITH_A_MODEL = Path(__file__).with_name("latency-gate.yaml")
GATED_SPEC = """\
version: 1
datasets: {sample: {adapter: synthetic}}
methods: {pos: {rough: pos}, chrom: {rough: chrom}}
gate: [{method: pos, metric: hr_mae_bpm, max: 50}]
"""


def startup(settings: Settings) -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as scratch:
        spec, run = Path(scratch, "spec.yaml"), str(Path(scratch, "run"))
        spec.write_text(GATED_SPEC, encoding="utf-8")
        _output([settings.pulsebench, "run", str(spec), "--out", run])
        for arguments in (["--help"], ["validate", str(SPEC_WITH_A_MODEL)], ["gate", run]):
            line = [settings.pulsebench, *arguments]
            natives = _natives(line)
            times = [_wall_seconds(line) for _ in range(settings.rounds)]
            result = f"{min(times):.2f}-{max(times):.2f} s; native libraries: {', '.join(natives) or 'none'}"
            met = statistics.median(times) < LIMIT_SECONDS and not natives
            target = f"under {LIMIT_SECONDS} s; none"
            yield Row(f"`{arguments[0]}`, wall time", duration(times), "", "", result, target, met, Agreement("", True))


def _output(line: list[str], java_options: str = "") -> str:
    options = f"{os.environ.get('JAVA_OPTS', '')} {java_options}".strip()
    done = subprocess.run(line, capture_output=True, encoding="utf-8", env=os.environ | {"JAVA_OPTS": options})
    if done.returncode:
        raise SystemExit(f"error: {' '.join(line)} failed:\n{done.stderr}")
    return done.stdout + done.stderr


def _wall_seconds(line: list[str]) -> float:
    started = time.perf_counter()
    _output(line)
    return time.perf_counter() - started


def _natives(line: list[str]) -> list[str]:
    """The libraries that the JVM logs as loaded, other than its own."""
    log = _output(line, "-Xlog:library=info -XshowSettings:properties")
    home = re.findall(r"java\.home = (.*)", log)[0]
    loaded = [Path(file) for file in re.findall(r"Loaded library (.*), handle", log)]
    if not loaded:
        raise SystemExit("error: this JVM does not log the libraries that it loads")
    return sorted({file.name for file in loaded if not Path(home, "lib", file.name).exists()})
