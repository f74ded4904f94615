"""The rows for signal processing and for video."""

import subprocess
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np
from PyEMD import EEMD
from scipy import fft

import rough
from filters import HIGH_HZ, LOW_HZ, BandPass, Floats
from metrics import Scorer
from timing import Java, Settings, command, python, race
from verdicts import Agreement, Row, Target, alike, compared, equal

RATE_HZ = 30
PALM_RATE_HZ = 100
PALM_SECONDS = 20


def _java(settings: Settings, group: str, name: str, method: str = "pos", **protocol: object) -> Java:
    spec = {"protocol": {"rate_hz": RATE_HZ} | protocol, "methods": {method: {"rough": method}}}
    return Java(settings, spec, [{"group": group, "name": name}])


def spectrum(settings: Settings) -> Iterator[Row]:
    with _java(settings, "fft", "1024") as java:
        samples = java.arrays["input"]
        outputs = equal(java.arrays["output"], np.abs(fft.rfft(samples)) ** 2, 1e-12)
        ours, theirs = race(settings, java, [python(fft.rfft, [(samples,)])])
        row = compared("1024-point spectrum", ours, "`scipy.fft.rfft`", theirs, Target(1), outputs)
        yield replace(
            row,
            result=f"{row.result}; {java.bytes_per_call:.0f} B allocated",
            target=f"{row.target}; 0 B",
            met=row.met and java.bytes_per_call < 0.5,
        )


def projection(name: str, settings: Settings) -> Iterator[Row]:
    """POS or CHROM."""
    with _java(settings, "rough", name, name) as java:
        colours = np.stack([java.arrays[channel] for channel in ("red", "green", "blue")], axis=1)
        window = java.method["rough"]["window_seconds"] * RATE_HZ
        method, span = (rough.pos, round(window)) if name == "pos" else (rough.chrom, round(window / 2))
        band = BandPass(LOW_HZ, HIGH_HZ, RATE_HZ)
        exact, usual = ([(each, span, kind) for each in colours] for kind in (band.predicted, band.reflected))
        same = equal(java.arrays["output"], np.array([method(*each) for each in exact]), 1e-6)
        near = alike(java.arrays["output"], np.array([method(*each) for each in usual]), 0.9)
        ours, theirs, plain = race(settings, java, [python(method, exact), python(method, usual)])
        path = f"{name.upper()}, 10 s window"
        yield compared(path, ours, "NumPy, same filter", theirs, Target(10), same)
        yield compared(path, ours, "NumPy, `sosfiltfilt`", plain, None, near)


def eemd(settings: Settings) -> Iterator[Row]:
    window = {"seconds": PALM_SECONDS}
    with _java(settings, "rough", "green-eemd", "green-eemd", rate_hz=PALM_RATE_HZ, window=window) as java:
        chosen = java.method["rough"]
        ensemble = EEMD(chosen["trials"], chosen["noise_width"], parallel=False, FIXE=chosen["siftings"])
        ensemble.noise_seed(chosen["seed"])
        least = chosen["min_extrema_per_second"] * PALM_SECONDS
        method = partial(rough.green_eemd, eemd=ensemble, max_modes=chosen["max_modes"], least_extrema=least)
        green = java.arrays["green"]
        outputs = alike(java.arrays["output"][:1], method(green[0])[None], 0.95)
        ours, theirs = race(settings, java, [python(method, [(each,) for each in green])])
        yield compared("EEMD, 20 s at 100 Hz", ours, "EMD-signal", theirs, Target(30), outputs)


def metrics(settings: Settings) -> Iterator[Row]:
    with _java(settings, "scorer", "all-metrics") as java:
        pairs = list(zip(java.arrays["reference"], java.arrays["estimate"]))
        exact, usual = (Scorer(len(pairs[0][0]), RATE_HZ, predict).score for predict in (True, False))
        figures = java.arrays["output"]
        same = _same_figures(figures, np.array([exact(*pair) for pair in pairs]))
        near = _same_rates(figures, np.array([usual(*pair) for pair in pairs]))
        # The scorer has far more code than the other paths, and the JIT compiler needs longer for it.
        patient = replace(settings, warmup_seconds=4 * settings.warmup_seconds)
        ours, theirs, plain = race(patient, java, [python(exact, pairs), python(usual, pairs)])
        yield compared("All metrics of a window", ours, "SciPy, same filter", theirs, Target(5), same)
        yield compared("All metrics of a window", ours, "SciPy, `sosfiltfilt`", plain, None, near)


def _same_figures(ours: Floats, theirs: Floats) -> Agreement:
    """`find_peaks` and the scorer may differ on a doubtful beat, so a tenth of the windows may."""
    agreed = np.isclose(ours[:, [0, 4]], theirs[:, [0, 4]]).all(axis=1)
    close = equal(ours[agreed], theirs[agreed], 1e-6, axis=0)
    text = f"{close.text} in the {agreed.sum()} of {len(agreed)} windows with the same beats"
    return Agreement(text, close.holds and agreed.mean() >= 0.9)


def _same_rates(ours: Floats, theirs: Floats) -> Agreement:
    rates = [0, 4]
    error = float(np.abs(ours[:, rates] - theirs[:, rates]).mean())
    return Agreement(f"rates {error:.2f} bpm apart on average", error < 1)


def video(settings: Settings) -> Iterator[Row]:
    assert settings.video
    decode = ["ffmpeg", "-loglevel", "error", "-threads", "1", "-i", settings.video, "-pix_fmt", "rgb24"]
    with _java(settings, "regions", "face") as java:
        green, tracked = java.arrays["output"], java.arrays["tracked"]
        theirs_green = _mean_green(decode, settings.video)
        error = float(np.abs(green - theirs_green).max()) if len(green) == len(theirs_green) else np.inf
        text = f"{len(green)} frames, {tracked.mean():.0%} tracked; mean green within {error:.1f} of 255"
        ours, theirs = race(settings, java, [command([*decode, "-f", "null", "-"])])
        target = Target(1.3, at_most=True)
        yield compared("Video to tracked traces", ours, "`ffmpeg` to RGB", theirs, target, Agreement(text, error < 2))


def _mean_green(decode: list[str], file: str) -> Floats:
    probe = ["ffprobe", "-v", "error", "-select_streams", "v:0", "-show_entries", "stream=width,height"]
    width, height = subprocess.check_output([*probe, "-of", "csv=p=0", file], text=True).split(",")[:2]
    raw = [*decode, "-fps_mode", "passthrough", "-f", "rawvideo", "-"]
    with subprocess.Popen(raw, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE) as ffmpeg:
        assert ffmpeg.stdout
        frames = iter(partial(ffmpeg.stdout.read, 3 * int(width) * int(height)), b"")
        return np.array([np.frombuffer(frame, np.uint8)[1::3].mean() for frame in frames])
