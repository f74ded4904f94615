"""The rows for the three GANs, at their default sizes and on one thread."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import onnxruntime
import torch

import networks
from networks import Net
from timing import Java, Settings, python, race
from training import Batch, Trainer
from verdicts import Agreement, Row, Target, compared, equal

RATE_HZ = 30
TRAINING_BATCH = 16

# The rate at which PulseBench takes its timed steps, as a share of the model's peak rate.
TIMED_RATE_SHARE = 0.1

torch.set_num_threads(1)
torch.set_num_interop_threads(1)
onnxruntime.disable_telemetry_events()


def _java(settings: Settings, model: str, group: str, batch: int, *engines: str) -> Java:
    spec = {"protocol": {"rate_hz": RATE_HZ}, "methods": {model: {"model": {"type": model}}}}
    load = {"batch": batch, "threads": 1, "optimization": "all"}
    cases = [{"group": group, "name": model, "load": load | {"engine": engine}} for engine in engines]
    return Java(settings, spec, cases)


def _tensor(java: Java, name: str) -> torch.Tensor:
    return torch.from_numpy(java.arrays[name]).float()


def _nets(java: Java) -> dict[str, Net]:
    weights: dict[str, dict[str, torch.Tensor]] = {}
    for key in java.arrays:
        if key.startswith("weights/"):
            _, owner, name = key.split("/")
            weights.setdefault(owner, {})[name] = _tensor(java, key)
    return {owner: Net(tensors, java.arrays["input"].ndim == 3) for owner, tensors in weights.items()}


def inference(model: str, settings: Settings) -> Iterator[Row]:
    with _java(settings, model, "inference", 1, "onnx", "pytorch") as java:
        net, window = _nets(java)["estimator"], _tensor(java, "input")
        net.training = False
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        session = onnxruntime.InferenceSession(java.ready["onnx"], options, ["CPUExecutionProvider"])
        eager: tuple[Any, ...] = (model, net, window)
        bare = (None, {"input": window.numpy()})
        with torch.inference_mode():
            like_eager = equal(java.arrays["output"], networks.estimate(*eager).numpy(), 1e-4)
            like_bare = equal(java.arrays["output"], session.run(*bare)[0], 1e-4)
            sides = [python(networks.estimate, [eager]), python(session.run, [bare])]
            ours, in_torch, in_onnx = race(settings, java, sides)
        path = f"Inference, {model}"
        yield compared(path, ours, "eager PyTorch", in_torch, Target(2), like_eager)
        yield compared(path, ours, "bare ONNX Runtime", in_onnx, Target(1.15, at_most=True), like_bare)


def training(model: str, settings: Settings) -> Iterator[Row]:
    with _java(settings, model, "training", TRAINING_BATCH, "pytorch") as java:
        batch = Batch(*(_tensor(java, name) for name in ("input", "label", "bpm", "points")), RATE_HZ)
        outputs = _same_losses(java, batch)
        trainer = Trainer(java.method, _nets(java), batch, TIMED_RATE_SHARE * java.method["train"]["learning_rate"])
        ours, theirs = race(settings, java, [python(trainer.step)], java.method["model"].get("gan_every", 1))
        yield compared(f"Training step, {model}", ours, "eager PyTorch", theirs, Target(1.3), outputs)


def _same_losses(java: Java, batch: Batch) -> Agreement:
    """Every term of two steps from the same weights, so that gradients and updates count too."""
    trainer = Trainer(java.method, _nets(java), batch, float(java.arrays["learning_rate"][0]))
    trainer.draw = lambda shape: _tensor(java, "noise")[: math.prod(shape)].reshape(shape)
    theirs = {f"losses/{step}/{term}": value for step in range(2) for term, value in trainer.step().items()}
    ours = {name: array[0] for name, array in java.arrays.items() if name.startswith("losses/")}
    if ours.keys() != theirs.keys():
        return Agreement(f"terms {sorted(ours.keys() ^ theirs.keys())} on one side only", False)
    close = equal(np.array([[ours[name]] for name in ours]), np.array([[theirs[name]] for name in ours]), 1e-3)
    return Agreement(f"{len(ours)} losses {close.text}", close.holds)
