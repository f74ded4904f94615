"""The row for a whole run on an uncompressed AVI, which is how UBFC-rPPG is published."""

import json
import math
import resource
import shutil
import statistics
import subprocess
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from timing import Settings, command, duration
from verdicts import Agreement, Row

TARGET_SECONDS = 6
SPEC = "{version: 1, datasets: {raw: {adapter: table, path: .}}, methods: {pos: {rough: pos}}}"


def _write_dataset(folder: Path, video: str) -> Path:
    raw = folder / "raw.avi"
    convert = ["ffmpeg", "-loglevel", "error", "-i", video, "-an", "-c:v", "rawvideo", "-pix_fmt", "bgr24"]
    subprocess.run([*convert, str(raw)], check=True, stdin=subprocess.DEVNULL)
    # What a run costs does not depend on its reference.
    pulse = "".join(f"{i / 30},{math.sin(2 * math.pi * 1.5 * i / 30)}\n" for i in range(60 * 30))
    (folder / "ppg.csv").write_text("time_s,ppg\n" + pulse)
    (folder / "dataset.csv").write_text("recording,subject,source,reference\nraw,1,raw.avi,ppg.csv\n")
    (folder / "spec.yaml").write_text(SPEC)
    return raw


def _cold_run_seconds(settings: Settings, folder: Path) -> float:
    shutil.rmtree(folder / "cache", ignore_errors=True)
    places = ["--cache", str(folder / "cache"), "--out", str(folder / "run")]
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([settings.pulsebench, "run", str(folder / "spec.yaml"), *places], check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def _rate_bpm(settings: Settings, video: str) -> float:
    estimate = json.loads(subprocess.check_output([settings.pulsebench, "estimate", video, "--rough", "pos", "--json"]))
    return float(estimate["hr_bpm"] or math.nan)


def whole_run(settings: Settings) -> Iterator[Row]:
    assert settings.video
    with TemporaryDirectory() as name:
        folder = Path(name)
        raw = _write_dataset(folder, settings.video)
        path = f"A whole run on a raw AVI of {raw.stat().st_size / 1e9:.1f} GB"
        apart = abs(_rate_bpm(settings, str(raw)) - _rate_bpm(settings, settings.video))
        decode = ["ffmpeg", "-loglevel", "error", "-threads", "1", "-i", str(raw), "-pix_fmt", "rgb24"]
        ffmpeg = command([*decode, "-f", "null", "-"])
        rounds = [(_cold_run_seconds(settings, folder), ffmpeg(1)) for _ in range(settings.rounds)]
    ours, theirs = [each[0] for each in rounds], [each[1] for each in rounds]
    yield Row(
        path,
        duration(ours),
        "`ffmpeg` to RGB",
        duration(theirs),
        f"{min(ours):.1f}-{max(ours):.1f} s",
        f"at most {TARGET_SECONDS} s",
        statistics.median(ours) <= TARGET_SECONDS,
        Agreement(f"rate {apart:.1f} bpm from its source's", apart < 2),
    )
