"""Writes one clip as UBFC-Phys, COHFACE and MMPD hold theirs, with h5py, SciPy and FFmpeg.

    layouts.py OUT                 a small sine, as in adapters/src/test/resources/layouts
    layouts.py OUT UBFC_SUBJECT    a real clip of UBFC-rPPG, at 320 x 240 and 30 fps
"""

import subprocess
import sys
from pathlib import Path

import h5py
import numpy as np
from numpy.typing import NDArray
from scipy.io import savemat

FPS = 30
Frames = NDArray[np.uint8]
Samples = NDArray[np.float64]


def sine() -> tuple[Frames, Samples, Samples]:
    """Every pixel and channel has its own level, so that a transposed frame shows."""
    times = np.arange(6 * 256) / 256
    frames, rows, columns, channels = np.ogrid[: 6 * FPS, :16, :24, :3]
    swing = np.round(-40 * np.sin(2 * np.pi * 1.2 * frames / FPS))
    pixels = 60 + 3 * rows + 2 * columns + 20 * channels + swing
    return pixels.astype(np.uint8), times, np.sin(2 * np.pi * 1.2 * times)


def real(subject: Path) -> tuple[Frames, Samples, Samples]:
    video = next(subject.glob("vid.*"))
    command = ["ffmpeg", "-v", "error", "-i", str(video), "-vf", "scale=320:240"]
    raw = subprocess.check_output([*command, "-f", "rawvideo", "-pix_fmt", "rgb24", "-"])
    pulse = np.loadtxt(subject / "ground_truth.txt")[0]
    frames = np.frombuffer(raw, np.uint8).reshape(-1, 240, 320, 3)[: len(pulse)]
    return frames, np.arange(len(pulse), dtype=np.float64) / FPS, pulse


def encode(frames: Frames, file: Path, codec: list[str]) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    size = f"{frames.shape[2]}x{frames.shape[1]}"
    source = ["-f", "rawvideo", "-pix_fmt", "rgb24", "-s", size, "-r", str(FPS), "-i", "-"]
    command = ["ffmpeg", "-v", "error", "-y", *source, *codec, "-bitexact", str(file)]
    subprocess.run(command, input=frames.tobytes(), check=True)


def write(out: Path, frames: Frames, times: Samples, pulse: Samples) -> None:
    seconds = len(frames) / FPS
    encode(frames, out / "ubfc-phys/s1/vid_s1_T2.avi", ["-c:v", "mjpeg", "-q:v", "1", "-qmin", "1"])
    wrist = np.interp(np.arange(0, seconds, 1 / 64), times, pulse)
    np.savetxt(out / "ubfc-phys/s1/bvp_s1_T2.csv", 100 * wrist, fmt="%.2f")

    encode(frames, out / "cohface/1/0/data.avi", ["-c:v", "mpeg4", "-q:v", "1", "-qmin", "1"])
    with h5py.File(out / "cohface/1/0/data.hdf5", "w") as labels:
        stamps = np.arange(1, int(seconds * 256)) / 256
        labels["time"] = stamps
        labels["pulse"] = np.interp(stamps, times, pulse)
        labels.create_dataset("respiration", data=0 * stamps, compression="gzip")
        labels.attrs["illumination"] = "lamp"
        labels.attrs["birth-date"] = "31.12.1899"

    variables = {
        "video": (frames / np.float32(255)).astype(np.float32),
        "GT_ppg": np.interp(np.arange(len(frames)) / FPS, times, pulse),
        "skin_color": 5,
        "light": "LED-low",
        "motion": "Watching Videos",
        "gender": "male",
        "exercise": "True",
        **dict.fromkeys(("glasser", "hair_cover", "makeup"), "False"),
    }
    (out / "mmpd/subject1").mkdir(parents=True, exist_ok=True)
    savemat(out / "mmpd/subject1/p1_0.mat", variables, do_compression=True)


if __name__ == "__main__":
    write(Path(sys.argv[1]), *(real(Path(sys.argv[2])) if len(sys.argv) > 2 else sine()))
