"""Checks that Python's onnx and onnxruntime accept the models of a run, at two batch shapes.

pip install onnx onnxruntime
python oracles/check_onnx.py RUN/models/*/*.onnx
"""

import sys

import numpy as np
import onnx
import onnxruntime


def check(path: str) -> None:
    onnx.checker.check_model(path, full_check=True)
    session = onnxruntime.InferenceSession(path)
    (source,) = session.get_inputs()
    for batch, time in ((1, 300), (3, 1001)):
        free = {"batch": batch, "time": time, "regions": 25}
        shape = [free.get(axis, axis) for axis in source.shape]
        noise = np.random.default_rng(1).standard_normal(shape, dtype=np.float32)
        (pulse,) = session.run(None, {source.name: noise})
        if pulse.shape != (batch, time) or not np.isfinite(pulse).all():
            sys.exit(f"{path}: a bad output of shape {pulse.shape} for {shape}")
    print(f"{path}: accepted")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    for argument in sys.argv[1:]:
        check(argument)
