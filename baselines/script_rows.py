"""The row for a user's own network: one module, scripted for PulseBench and eager in PyTorch."""

import copy
from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import torch
from torch import Tensor, nn

from model_rows import RATE_HZ, TIMED_RATE_SHARE, TRAINING_BATCH
from timing import Java, Settings, python, race
from verdicts import Row, Target, compared, equal

CHANNELS = 32


def _module() -> nn.Module:
    torch.manual_seed(1)
    layers: list[nn.Module] = [nn.Conv1d(1, CHANNELS, 9, padding=4)]
    for dilation in (1, 2, 4, 8):
        layers += [nn.GroupNorm(4, CHANNELS), nn.ELU()]
        layers.append(nn.Conv1d(CHANNELS, CHANNELS, 5, padding=2 * dilation, dilation=dilation))
    return nn.Sequential(*layers, nn.ELU(), nn.Conv1d(CHANNELS, 1, 1))


def _stepper(net: nn.Module, rough: Tensor, label: Tensor, learning_rate: float) -> Callable[[], float]:
    optimizer = torch.optim.Adam(net.parameters(), learning_rate)

    def step() -> float:
        loss = nn.functional.l1_loss(net(rough)[:, 0], label)
        loss.backward()
        optimizer.step()
        optimizer.zero_grad()
        return float(loss.item())

    return step


def training(settings: Settings) -> Iterator[Row]:
    net = _module()
    with TemporaryDirectory() as folder:
        file = Path(folder) / "net.pt"
        torch.jit.script(net).save(str(file))
        method = {"model": {"type": "torchscript", "path": str(file)}, "loss": {"waveform": 1}}
        spec = {"protocol": {"rate_hz": RATE_HZ}, "methods": {"mine": method}}
        load = {"engine": "pytorch", "batch": TRAINING_BATCH, "threads": 1, "optimization": "all"}
        with Java(settings, spec, [{"group": "training", "name": "mine", "load": load}]) as java:
            rough, label = (torch.from_numpy(java.arrays[name]).float() for name in ("input", "label"))
            checked = _stepper(copy.deepcopy(net), rough, label, float(java.arrays["learning_rate"][0]))
            losses = np.array([java.arrays[f"losses/{step}/waveform"] for step in range(2)])
            outputs = equal(losses, np.array([[checked()], [checked()]]), 1e-4)
            rate = TIMED_RATE_SHARE * java.method["train"]["learning_rate"]
            ours, theirs = race(settings, java, [python(_stepper(net, rough, label, rate))])
    target = Target(1.1, at_most=True)
    yield compared("Training step, TorchScript", ours, "eager PyTorch", theirs, target, outputs)
