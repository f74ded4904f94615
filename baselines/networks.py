"""The three GANs' networks in eager PyTorch, on PulseBench's weights.

The weights give the number and the size of the layers. Signals are shaped (batch, channels, time)
and maps (batch, channels, rows, time).
"""

from __future__ import annotations

import copy
import itertools

import torch
import torch.nn.functional as F
from torch import Tensor, nn

LEAK = 0.2


class Net:
    """One network's tensors by name, and the layers that use them."""

    def __init__(self, weights: dict[str, Tensor], signals: bool) -> None:
        self.training = True
        self.momentum = 0.1
        self.w = {name: _shaped(name, value, signals) for name, value in weights.items()}
        gates = sorted({name.split(".")[0] for name in weights if name.startswith("gate")})
        self.grus = {name: self._gru(name) for name in gates}
        for name, value in self.w.items():
            value.requires_grad_(".running_" not in name)

    def _gru(self, name: str) -> nn.GRU:
        states = self.w[f"{name}.state.weight"].shape[1]
        gru = nn.GRU(states, states)
        for ours, theirs in (("input", "ih"), ("state", "hh")):
            for kind in ("weight", "bias"):
                parameter = getattr(gru, f"{kind}_{theirs}_l0")
                parameter.data = self.w[f"{name}.{ours}.{kind}"]
                self.w[f"{name}.{ours}.{kind}"] = parameter
        return gru

    def parameters(self) -> list[Tensor]:
        return [value for value in self.w.values() if value.requires_grad]

    def untracked(self) -> Net:
        """The same network, leaving its running statistics alone."""
        view = copy.copy(self)
        view.momentum = 0.0
        return view

    def frozen(self) -> Net:
        """The same network, which gradients only pass through."""
        view = self.untracked()
        view.w = {name: value.detach() for name, value in self.w.items()}
        return view

    def levels(self, pattern: str) -> range:
        return range(next(i for i in itertools.count() if pattern.format(i) not in self.w))

    def conv(self, name: str, x: Tensor, stride: int | tuple[int, int] = 1, groups: int = 1) -> Tensor:
        kernel, bias = self.w[f"{name}.weight"], self.w[f"{name}.bias"]
        padding = [(size - 1) // 2 for size in kernel.shape[2:]]
        if kernel.shape[-1] % 2 == 0:
            x = F.pad(x, (0, 1))
        convolve = F.conv1d if x.dim() == 3 else F.conv2d
        return convolve(x, kernel, bias, stride, padding, groups=groups)

    def lengthen(self, name: str, x: Tensor) -> Tensor:
        kernel, bias = self.w[f"{name}.weight"], self.w[f"{name}.bias"]
        padding, extra = (kernel.shape[-1] - 1) // 2, kernel.shape[-1] % 2
        if x.dim() == 3:
            return F.conv_transpose1d(x, kernel, bias, 2, padding, extra)
        return F.conv_transpose2d(x, kernel, bias, (1, 2), (0, padding), (0, extra))

    def dense(self, name: str, x: Tensor) -> Tensor:
        return F.linear(x, self.w[f"{name}.weight"].flatten(1), self.w[f"{name}.bias"])

    def norm(self, name: str, x: Tensor) -> Tensor:
        mean, variance = self.w[f"{name}.running_mean"], self.w[f"{name}.running_var"]
        scale, shift = self.w[f"{name}.weight"], self.w[f"{name}.bias"]
        return F.batch_norm(x, mean, variance, scale, shift, self.training, self.momentum)


def _shaped(name: str, value: Tensor, signals: bool) -> Tensor:
    if ".slope." in name:
        return value.flatten().clone()
    return (value.squeeze(2) if signals and value.dim() == 4 else value).clone()


def unet(net: Net, rough: Tensor, instance_norm: bool) -> Tensor:
    """The generator of PulseGAN, and with instance norm and gates that of the palm GAN."""

    def activate(name: str, x: Tensor) -> Tensor:
        return F.prelu(F.instance_norm(x) if instance_norm else x, net.w[f"{name}.slope.weight"])

    x, skips = rough, []
    for level in net.levels("down{}.weight"):
        x = activate(f"down{level}", net.conv(f"down{level}", x, 2))
        skips.append(x)
    for level in reversed(range(len(skips) - 1)):
        skip = skips[level]
        x = activate(f"up{level}", net.lengthen(f"up{level}", x)[..., : skip.shape[-1]])
        if net.grus:
            skip = net.grus[f"gate{level}"](skip.permute(2, 0, 1))[0].permute(1, 2, 0)
        x = torch.cat([x, skip], 1)
    return torch.tanh(net.lengthen("out", x)[:, 0, : rough.shape[-1]])


def pulsegan_critic(net: Net, x: Tensor) -> Tensor:
    for level in net.levels("down{}.weight"):
        x = F.leaky_relu(net.norm(f"down{level}.norm", net.conv(f"down{level}", x, 2)), LEAK)
    return net.dense("score", F.leaky_relu(net.conv("merge", x), LEAK).flatten(1))


def palm_critic(net: Net, x: Tensor) -> Tensor:
    for level in net.levels("down{}.weight"):
        x = F.leaky_relu(F.instance_norm(net.conv(f"down{level}", x, 3)), LEAK)
    return net.conv("score", x)


def _pair(net: Net, name: str, x: Tensor, stride: tuple[int, int]) -> Tensor:
    x = net.norm(f"{name}.first.norm", net.conv(f"{name}.first", x, stride))
    return net.norm(f"{name}.second.norm", net.conv(f"{name}.second", x))


def descend(net: Net, x: Tensor, prefix: str = "") -> Tensor:
    """Dual-GAN's ConvBlocks, each after an ROI-AF block where the network has them."""
    for level in net.levels(prefix + "down{}.first.weight"):
        if f"{prefix}roi{level}.fuse.weight" in net.w:
            x = _align_and_fuse(net, f"roi{level}", x)
        x = F.relu(_pair(net, f"{prefix}down{level}", x, (2, 2)))
    return x


def _align_and_fuse(net: Net, name: str, x: Tensor) -> Tensor:
    batch, channels, rows, length = x.shape
    aligned = net.conv(f"{name}.align", x.transpose(1, 2).reshape(batch, -1, 1, length), groups=rows)
    hidden = F.relu(net.dense(f"{name}.squeeze", aligned.mean((2, 3))))
    gate = torch.sigmoid(net.dense(f"{name}.excite", hidden))
    fused = net.conv(f"{name}.fuse", aligned) * gate[..., None, None]
    return fused.reshape(batch, rows, channels, length).transpose(1, 2)


def decode(net: Net, x: Tensor, length: int) -> Tensor:
    """The pulse from the bottleneck of Dual-GAN's estimator."""
    for level in net.levels("up{}.first.weight"):
        x = F.relu(_pair(net, f"up{level}", net.lengthen(f"up{level}.lengthen", x), (2, 1)))
    return _pair(net, "out", net.lengthen("out.lengthen", x), (2, 1)).mean(2)[:, 0, :length]


def rate_head(net: Net, bottleneck: Tensor) -> Tensor:
    x = descend(net, bottleneck, "rate.").mean((2, 3))
    return net.dense("rate.out", F.relu(net.dense("rate.hidden", x)))


def grow(net: Net, x: Tensor, like: Tensor) -> Tensor:
    """The UpBlocks of Dual-GAN's two generators, which end in a map."""
    for level in range(4):
        x = net.lengthen(f"up{level}.lengthen", x)
        rows = ((like.shape[2] - 1) >> (3 - level)) + 1
        if rows > x.shape[2]:
            x = x.repeat_interleave(-(-rows // x.shape[2]), 2)[:, :, :rows]
        x = _pair(net, f"up{level}", x, (1, 1))
        x = F.relu(x) if level < 3 else x
    return x[..., : like.shape[-1]]


def estimate(model: str, net: Net, x: Tensor) -> Tensor:
    """The waveforms that a model makes of a batch."""
    if model == "dual-gan":
        return decode(net, descend(net, x), x.shape[-1])
    return unet(net, x, instance_norm=model == "palm-gan")
