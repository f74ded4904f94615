"""Measures PulseBench beside its baselines, and prints the table of docs/performance.md.

Exits with 1 if the two sides of a row give different outputs. A missed target is only reported.
"""

import os

# Both sides get one thread, and the libraries read this as they load.
os.environ.update(dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1"))

import argparse
import platform
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from fnmatch import fnmatch
from functools import partial
from importlib.metadata import version
from pathlib import Path

import model_rows
import raw_video_rows
import script_rows
import signal_rows
import startup_rows
from timing import Java, Settings
from verdicts import Row, markdown

GANS = ("pulsegan", "dual-gan", "palm-gan")
PACKAGES = ("numpy", "scipy", "EMD-signal", "torch", "onnxruntime")
ROWS: dict[str, Callable[[Settings], Iterator[Row]]] = {
    "video": signal_rows.video,
    "raw-avi": raw_video_rows.whole_run,
    "pos": partial(signal_rows.projection, "pos"),
    "chrom": partial(signal_rows.projection, "chrom"),
    "eemd": signal_rows.eemd,
    "metrics": signal_rows.metrics,
    "spectrum": signal_rows.spectrum,
    **{f"training-{model}": partial(model_rows.training, model) for model in GANS},
    "training-torchscript": script_rows.training,
    **{f"inference-{model}": partial(model_rows.inference, model) for model in GANS},
    "startup": startup_rows.startup,
}


def parse() -> tuple[list[str], Settings]:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", nargs="*", help=f"names or patterns; all by default: {', '.join(ROWS)}")
    parser.add_argument("--video", type=Path, help="a video of a face, for the rows 'video' and 'raw-avi'")
    parser.add_argument("--pulsebench", default=str(Path(__file__).resolve().parents[1] / "pulsebench"))
    parser.add_argument("--rounds", type=int, default=5, help="the turns of each side (5)")
    parser.add_argument("--seconds", type=float, default=0.8, help="the CPU time of a turn (0.8)")
    parser.add_argument("--warmup", type=float, default=12, help="the CPU time of the JVM's warm-up (12)")
    given = parser.parse_args()
    for pattern in given.rows:
        if not any(fnmatch(name, pattern) for name in ROWS):
            parser.error(f"no row is named '{pattern}'; the rows are {', '.join(ROWS)}")
    names = [name for name in ROWS if any(fnmatch(name, pattern) for pattern in given.rows or ["*"])]
    reads_video = "video" in names or "raw-avi" in names
    if reads_video and not (given.video and given.video.is_file() and shutil.which("ffmpeg")):
        parser.error("'video' and 'raw-avi' need --video FILE and the ffmpeg command; or name the other rows")
    if given.rounds < 1 or not given.seconds >= 0.1 or not given.warmup >= given.seconds:
        parser.error("--rounds must be at least 1, --seconds at least 0.1, and --warmup at least --seconds")
    if not shutil.which(given.pulsebench):
        parser.error(f"{given.pulsebench} cannot be run")
    video = str(given.video.resolve()) if reads_video else None
    return names, Settings(given.pulsebench, video, given.rounds, given.seconds, given.warmup)


def conditions(settings: Settings) -> str:
    with Java(settings, {"methods": {"pos": {"rough": "pos"}}}, [{"group": "fft", "name": "2"}]) as java:
        machine, jvm = java.ready["hardware"], java.ready["java"]
    tools = [f"Java {jvm}", f"Python {platform.python_version()}", *(f"{name} {version(name)}" for name in PACKAGES)]
    if settings.video:
        tools.append("ffmpeg " + subprocess.check_output(["ffmpeg", "-version"], text=True).split()[2])
    return (
        f"{machine['cpu']}, {machine['cores']} cores, {machine['os']}; load average {os.getloadavg()[0]:.1f}.\n"
        f"{', '.join(tools)}.\n"
        f"CPU time per call on one thread: the median of {settings.rounds} alternating rounds.\n"
    )


def main() -> int:
    names, settings = parse()
    print(conditions(settings), flush=True)
    rows: list[Row] = []
    for name in names:
        for row in ROWS[name](settings):
            print("; ".join(filter(None, row.cells())), file=sys.stderr)
            rows.append(row)
    print(markdown(rows))
    return 0 if all(row.outputs.holds for row in rows) else 1


if __name__ == "__main__":
    sys.exit(main())
