"""Writes the TorchScript files that the tests train, and PyTorch's losses for ten steps of three.

    pip install torch==2.7.1
    python oracles/scripted.py

Batches come from `pattern`, which the Java tests repeat. The weights are random, not trained.
"""

import io
import json
import math
import zipfile
from pathlib import Path

import torch
from torch import Tensor, nn

FOLDER = Path(__file__).resolve().parents[1] / "harness/models/src/test/resources/scripted"
BATCH, SAMPLES, STEPS = 4, 64, 10


class Denoiser(nn.Module):
    """21 channels fill no block of 16, which is where libtorch reads unwritten memory."""

    def __init__(self, dropout: float) -> None:
        super().__init__()
        layers: list[nn.Module] = []
        for index, dilation in enumerate((1, 2, 4, 8)):
            conv = nn.Conv1d(21 if index else 1, 21, 7, padding=3 * dilation, dilation=dilation)
            layers += [conv, nn.GroupNorm(3, 21), nn.GELU(), nn.Dropout(dropout)]
        self.layers = nn.Sequential(*layers, nn.Conv1d(21, 1, 3, padding=1))

    def forward(self, rough: Tensor) -> Tensor:
        return rough + self.layers(rough)


class MapReader(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.regions = nn.Sequential(nn.Conv2d(3, 5, 3, padding=1, bias=False), nn.BatchNorm2d(5), nn.Tanh())
        self.memory = nn.LSTM(5, 6, batch_first=True)
        self.pulse = nn.Linear(6, 1, bias=False)

    def forward(self, regions: Tensor) -> Tensor:
        states, _ = self.memory(self.regions(regions).mean(2).transpose(1, 2))
        return self.pulse(states).squeeze(2)


class PixelReader(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.layers = nn.Sequential(
            nn.Conv3d(3, 7, 3, padding=1, bias=False), nn.BatchNorm3d(7), nn.ELU(), nn.Conv3d(7, 1, 1, bias=False)
        )

    def forward(self, pixels: Tensor) -> Tensor:
        return self.layers(pixels).mean(dim=(3, 4))


class CentralGreen(nn.Module):
    """Skin darkens as blood volume rises, hence the sign."""

    def forward(self, pixels: Tensor) -> Tensor:
        edge = pixels.shape[3] // 8
        return -torch.diff(pixels[:, 1, :, edge:-edge, edge:-edge].mean(dim=(2, 3)))


class Logarithm(nn.Module):
    def forward(self, rough: Tensor) -> Tensor:
        return torch.log(rough)


class Detached(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.conv = nn.Conv1d(1, 1, 1)

    def forward(self, rough: Tensor) -> Tensor:
        return self.conv(rough).detach()


class Unchanged(nn.Module):
    def forward(self, rough: Tensor) -> Tensor:
        return rough


def pattern(name: str, *shape: int) -> Tensor:
    index = torch.arange(math.prod(shape), dtype=torch.float64)
    return (0.5 * torch.sin(sum(name.encode()) + 0.37 * index * index)).reshape(shape).float()


def save(net: nn.Module, name: str, version: bytes | None = None) -> None:
    """Without the debug records, which name the folders of the machine that wrote them."""
    whole = io.BytesIO()
    torch.jit.save(torch.jit.script(net), whole)
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(FOLDER / name, "w", zipfile.ZIP_DEFLATED) as target:
        for entry in source.infolist():
            if not entry.filename.endswith(".debug_pkl"):
                replaced = version if entry.filename.endswith("/version") else None
                target.writestr(entry, replaced or source.read(entry))


def losses(net: nn.Module, *shape: int) -> list[float]:
    optimizer = torch.optim.Adam(net.parameters(), lr=0.003)
    values = []
    for step in range(STEPS):
        pulse = net(pattern(f"input{step}", BATCH, *shape)).reshape(BATCH, SAMPLES)
        label = pattern(f"label{step}", BATCH, SAMPLES)
        loss = (pulse - label).abs().mean()
        optimizer.zero_grad()
        loss.backward()
        optimizer.step()
        values.append(round(loss.item(), 7))
    return values


def main() -> None:
    torch.manual_seed(1)
    FOLDER.mkdir(exist_ok=True)
    steps = {}
    for name, net, shape in (
        ("rough", Denoiser(0.0), (1, SAMPLES)),
        ("map", MapReader(), (3, 6, SAMPLES)),
        ("pixels", PixelReader(), (3, SAMPLES, 8, 8)),
    ):
        save(net, f"{name}.pt")
        steps[name] = losses(net, *shape)
    (FOLDER / "losses.json").write_text(json.dumps(steps) + "\n")
    save(Denoiser(0.1), "dropout.pt")
    save(nn.Sequential(nn.Conv1d(2, 5, 5, stride=3), nn.LeakyReLU(0.2), nn.Conv1d(5, 1, 3)), "critic.pt")
    save(CentralGreen(), "green.pt")
    save(Logarithm(), "logarithm.pt")
    save(Detached(), "detached.pt")
    save(Unchanged(), "unchanged.pt")
    save(nn.Conv1d(1, 1, 5), "shorter.pt")
    save(Unchanged(), "newer.pt", b"99\n")
    torch.save(nn.Conv1d(1, 1, 3).state_dict(), FOLDER / "state-dict.pt")
    torch.save(nn.Conv1d(1, 1, 3), FOLDER / "pickled.pt")


if __name__ == "__main__":
    main()
