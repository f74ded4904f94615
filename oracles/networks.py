"""Writes what PyTorch computes for the layers, losses, optimizer and schedules of harness/models.

    pip install torch==2.7.1 onnx
    python oracles/networks.py

Inputs and weights come from `pattern`, which the Java tests repeat, so only results are stored.
"""

import json
import math
from collections.abc import Callable
from pathlib import Path

import torch
import torch.nn.functional as F
from torch import Tensor, nn

FOLDER = Path(__file__).resolve().parents[1] / "harness/models/src/test/resources/oracles"
RATE_HZ = 30
BPM = (72.0, 100.0)

results: dict[str, list[float]] = {}
weights: dict[str, Tensor] = {}


def pattern(name: str, *shape: int) -> Tensor:
    index = torch.arange(math.prod(shape), dtype=torch.float64)
    return (0.5 * torch.sin(sum(name.encode()) + 0.37 * index * index)).reshape(shape)


def weight(name: str, *shape: int) -> Tensor:
    weights[name] = pattern(name, *shape).requires_grad_()
    return weights[name]


def keep(name: str, values: Tensor | None) -> None:
    assert values is not None
    results[name] = [float(f"{value:.6g}") for value in values.flatten().tolist()]


def layer(case: str, shape: tuple[int, ...], forward: Callable[[Tensor], Tensor]) -> None:
    weights.clear()
    output = forward(weight("x", *shape))
    (output * pattern("upstream", *output.shape)).sum().backward()
    keep(f"{case}/output", output)
    for name, tensor in weights.items():
        keep(f"{case}/gradient/{name}", tensor.grad)


def conv(
    x: Tensor,
    channels: int,
    kernel: tuple[int, int],
    stride: tuple[int, int] = (1, 1),
    groups: int = 1,
    name: str = "it",
) -> Tensor:
    rows, time = kernel
    padded = F.pad(x, ((time - 1) // 2, time // 2, (rows - 1) // 2, rows // 2))
    taps = weight(f"{name}.weight", channels, x.shape[1] // groups, rows, time)
    return F.conv2d(padded, taps, weight(f"{name}.bias", channels), stride, groups=groups)


def transposed(kernel: int) -> Callable[[Tensor], Tensor]:
    return lambda x: F.conv_transpose2d(
        x,
        weight("it.weight", x.shape[1], 2, 1, kernel),
        weight("it.bias", 2),
        stride=(1, 2),
        padding=(0, (kernel - 1) // 2),
        output_padding=(0, kernel % 2),
    )


def batch_norm(x: Tensor) -> Tensor:
    mean, variance = pattern("it.running_mean", 2), pattern("it.running_var", 2)
    output = F.batch_norm(x, mean, variance, weight("it.weight", 2), weight("it.bias", 2), True)
    keep("batch-norm/state/it.running_mean", mean)
    keep("batch-norm/state/it.running_var", variance)
    return output


def gru(x: Tensor) -> Tensor:
    tensors = {
        "weight_ih_l0": weight("it.input.weight", 6, 2),
        "weight_hh_l0": weight("it.state.weight", 6, 2),
        "bias_ih_l0": weight("it.input.bias", 6),
        "bias_hh_l0": weight("it.state.bias", 6),
    }
    unit = nn.GRU(2, 2, batch_first=True).double()
    states, _ = torch.func.functional_call(unit, tensors, x[:, :, 0].transpose(1, 2))
    return states.transpose(1, 2).unsqueeze(2)


def roi_af(x: Tensor) -> Tensor:
    """As the paper words it: split by rows, convolve each, join as channels, fuse, gate."""
    taps, biases = weight("it.align.weight", 6, 2, 1, 3), weight("it.align.bias", 6)
    rows = zip(x.split(1, 2), taps.split(2), biases.split(2))
    aligned = torch.cat([F.conv2d(*row, padding=(0, 1)) for row in rows], 1)
    hidden = conv(aligned.mean(3, keepdim=True), 1, (1, 1), name="it.squeeze").relu()
    gate = conv(hidden, 6, (1, 1), name="it.excite").sigmoid()
    return torch.cat((conv(aligned, 6, (1, 3), name="it.fuse") * gate).split(2, 1), 2)


def layers() -> None:
    layer("conv", (2, 2, 1, 7), lambda x: conv(x, 3, (1, 5)))
    layer("conv-even-strided", (2, 2, 1, 7), lambda x: conv(x, 3, (1, 4), (1, 2)))
    layer("conv-square", (2, 2, 3, 5), lambda x: conv(x, 2, (3, 3), (2, 1)))
    layer("conv-one-of-17", (1, 17, 1, 4), lambda x: conv(x, 1, (1, 3)))
    layer("dense", (2, 3, 2, 2), lambda x: conv(x, 2, (1, 1)))
    for kernel in (2, 3, 4, 9, 31):
        layer(f"transposed-{kernel}", (2, 2, 1, 5), transposed(kernel))
    layer("prelu", (2, 2, 1, 5), lambda x: F.prelu(x, weight("it.weight", 2)))
    layer("batch-norm", (2, 2, 2, 3), batch_norm)
    layer("instance-norm", (2, 2, 1, 6), F.instance_norm)
    layer("gru", (2, 2, 1, 5), gru)
    layer("roi-af", (2, 2, 3, 5), roi_af)
    layer("grow-rows", (2, 1, 2, 3), lambda x: x.repeat_interleave(3, 2)[:, :, :5])


def loss(case: str, columns: int, value: Callable[[Tensor], Tensor], scale: float = 1) -> None:
    x = (scale * pattern("x", 2, columns)).requires_grad_()
    result = value(x)
    result.backward()
    keep(f"{case}/output", result)
    keep(f"{case}/gradient/x", x.grad)


def losses() -> None:
    # The label is a cosine whose peaks and feet fall on whole samples.
    time = torch.arange(75, dtype=torch.float64) / RATE_HZ
    label = torch.stack([torch.cos(2 * math.pi * 1.5 * (time - start)) for start in (0.4, 0.5)])
    bpm = torch.tensor(BPM, dtype=torch.float64)

    def magnitudes(x: Tensor, points: int) -> Tensor:
        return torch.fft.rfft(x - x.mean(1, keepdim=True), points, norm="ortho").abs()

    def pearson(x: Tensor) -> Tensor:
        pairs = [torch.corrcoef(torch.stack(pair))[0, 1] for pair in zip(x, label)]
        return 1 - torch.stack(pairs).mean()

    def cross_entropy(x: Tensor) -> Tensor:
        # A transform padded to one minute has bins of 1 bpm.
        power = magnitudes(x, 60 * RATE_HZ)[:, 40:201].square()
        return F.cross_entropy(power.log(), (bpm - 40).long())

    def logits(x: Tensor, target: float) -> Tensor:
        return F.binary_cross_entropy_with_logits(x, torch.full_like(x, target))

    # The whole beats: a foot and the peak after it.
    points = torch.zeros_like(label, dtype=torch.bool)
    points[0, 2:53:10] = True
    points[1, 5:56:10] = True

    loss("waveform", 75, lambda x: F.l1_loss(x, label))
    loss("spectrum", 75, lambda x: F.l1_loss(magnitudes(x, 1024), magnitudes(label, 1024)))
    loss("spectrum-doubled", 75, lambda x: F.l1_loss(magnitudes(x, 128), magnitudes(label, 128)))
    loss("peaks", 75, lambda x: F.l1_loss(x[points], label[points]))
    loss("pearson", 75, pearson)
    loss("reconstruction", 75, pearson)
    loss("psd_cross_entropy", 75, cross_entropy)
    loss("heart_rate", 1, lambda x: F.l1_loss(x[:, 0], bpm), 300)
    loss("adversarial", 3, lambda x: F.mse_loss(x, torch.ones_like(x)) / 2)
    loss("least-squares-fake", 3, lambda x: F.mse_loss(x, torch.zeros_like(x)) / 2)
    loss("cross-entropy-real", 3, lambda x: logits(x, 1), 100)
    loss("cross-entropy-fake", 3, lambda x: logits(x, 0), 100)


def optimizers() -> None:
    for decay in (0.0, 0.1):
        x = weight("it.weight", 6)
        adam = torch.optim.AdamW([x], lr=0.05, betas=(0.8, 0.99), weight_decay=decay)
        for _ in range(5):
            adam.zero_grad()
            (x - pattern("x", 6)).square().mean().backward()
            adam.step()
        keep(f"adam/{decay}", x)

    adam = torch.optim.AdamW([weight("it.weight", 1)], lr=0.01)
    plateau = torch.optim.lr_scheduler.ReduceLROnPlateau(adam, factor=0.1, patience=3)
    rates = []
    for value in (5, 4, 4, 4.2, 3.9999, 4, 3, 3, 3, 3, 3, 3, 3, 3, 3):
        plateau.step(value)
        rates.append(plateau.get_last_lr()[0])
    keep("plateau", torch.tensor(rates))

    cycle = torch.optim.lr_scheduler.OneCycleLR(adam, 0.01, total_steps=20)
    rates = []
    for _ in range(20):
        rates.append(cycle.get_last_lr()[0])
        adam.step()
        cycle.step()
    keep("one-cycle", torch.tensor(rates))


def exported_model() -> None:
    """A model as a user would export it. Its output for a standardised sine is stored."""
    torch.manual_seed(1)
    model = nn.Sequential(nn.Conv1d(1, 4, 5, padding=2), nn.Tanh(), nn.Conv1d(4, 1, 5, padding=2))
    free = {0: "batch", 2: "time"}
    torch.onnx.export(
        model.eval(),
        (torch.zeros(1, 1, 300),),
        FOLDER / "pytorch.onnx",
        input_names=["rough"],
        output_names=["pulse"],
        dynamic_axes={"rough": free, "pulse": free},
    )
    sine = torch.sin(2 * math.pi * 1.2 * torch.arange(60) / RATE_HZ)
    keep("exported", model(((sine - sine.mean()) / sine.std(correction=0)).reshape(1, 1, -1)))


if __name__ == "__main__":
    layers()
    losses()
    optimizers()
    exported_model()
    lines = [f"{json.dumps(name)}: {json.dumps(values)}" for name, values in results.items()]
    (FOLDER / "networks.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
