"""A training step of each GAN in eager PyTorch, with `torch.optim.Adam` as it comes."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import torch
import torch.nn.functional as F
from torch import Tensor

import networks
from networks import Net

LOW_BPM = 40
HIGH_BPM = 200
TINY = 1e-12


@dataclass(frozen=True)
class Batch:
    """What a data loader would hand over. `points` marks the landmarks of the label's beats."""

    input: Tensor
    label: Tensor
    bpm: Tensor
    points: Tensor
    rate_hz: float


def _standardised(x: Tensor) -> Tensor:
    centred = x - x.mean(-1, keepdim=True)
    return centred * torch.rsqrt(centred.square().mean(-1, keepdim=True) + TINY)


def _pearson_loss(first: Tensor, second: Tensor) -> Tensor:
    return 1 - (_standardised(first) * _standardised(second)).mean()


def _least_squares(scores: Tensor, real: bool) -> Tensor:
    return (scores - 1 if real else scores).square().mean() / 2


def _cross_entropy(scores: Tensor, real: bool) -> Tensor:
    return F.softplus(-scores if real else scores).mean()


class Trainer:
    """Takes steps on one batch. `method` is the spec's entry, with every default filled in."""

    def __init__(self, method: dict[str, Any], nets: dict[str, Net], batch: Batch, learning_rate: float) -> None:
        self.model, self.weights = method["model"], method["loss"]
        self.nets, self.batch = nets, batch
        self.points = method["train"]["spectrum_points"]
        betas = (method["train"]["adam"]["beta1"], method["train"]["adam"]["beta2"])
        self.optimizers = {name: torch.optim.Adam(net.parameters(), learning_rate, betas) for name, net in nets.items()}
        seconds = torch.arange(batch.label.shape[1], dtype=torch.float64) / batch.rate_hz
        angles = 2 * torch.pi * torch.outer(seconds, torch.arange(LOW_BPM, HIGH_BPM + 1).double() / 60)
        self.cosines, self.sines = angles.cos().float(), angles.sin().float()
        self.draw: Callable[[tuple[int, ...]], Tensor] = torch.randn
        self.steps = 0
        self.terms: dict[str, float] = {}

    def step(self) -> dict[str, float]:
        """Makes all of a batch's updates, and returns each term's value."""
        self.terms = {}
        if self.model["type"] != "dual-gan":
            self._conditional_step()
        elif self.steps % self.model["gan_every"]:
            self._update(self._supervised(self.nets["estimator"], self.batch.input), "estimator")
        else:
            self._dual_step()
        self.steps += 1
        return self.terms

    def _update(self, loss: Tensor, *names: str) -> None:
        loss.backward()
        for name in names:
            self.optimizers[name].step()
            # Dual-GAN's rate head has no gradient in one update, and must still follow its momentum.
            self.optimizers[name].zero_grad(set_to_none=self.model["type"] != "dual-gan")

    def _log(self, name: str, value: Tensor) -> Tensor:
        self.terms[name] = value.item()
        return value

    def _weighted(self, terms: dict[str, Callable[[], Tensor]], log: bool = True) -> Tensor:
        values = {name: term() for name, term in terms.items() if self.weights.get(name)}
        return sum(self.weights[name] * (self._log(name, v) if log else v) for name, v in values.items())

    def _wave_terms(self, wave: Tensor) -> dict[str, Callable[[], Tensor]]:
        label, points = self.batch.label, self.batch.points
        return {
            "waveform": lambda: F.l1_loss(wave, label),
            "spectrum": lambda: F.l1_loss(self._spectrum(wave), self._spectrum(label)),
            "peaks": lambda: ((wave - label).abs() * points).sum() / points.sum(),
            "pearson": lambda: _pearson_loss(wave, label),
            "psd_cross_entropy": lambda: self._psd_loss(wave),
        }

    def _spectrum(self, x: Tensor) -> Tensor:
        return torch.fft.rfft(x - x.mean(-1, keepdim=True), self.points, norm="ortho").abs()

    def _psd_loss(self, wave: Tensor) -> Tensor:
        wave = _standardised(wave)
        power = (wave @ self.cosines).square() + (wave @ self.sines).square()
        target = (self.batch.bpm - LOW_BPM).round().long()
        return (power.sum(1, keepdim=True) / power.gather(1, target)).log().mean()

    def _conditional_step(self) -> None:
        kind, rough, critic = self.model["type"], self.batch.input, self.nets["discriminator"]
        judge = networks.palm_critic if kind == "palm-gan" else networks.pulsegan_critic

        def cost(net: Net, wave: Tensor, real: bool) -> Tensor:
            return _least_squares(judge(net, torch.cat([wave[:, None], rough], 1)), real)

        fake = networks.estimate(kind, self.nets["estimator"], rough)
        for _ in range(self.model["discriminator_updates"]):
            loss = cost(critic, self.batch.label, True) + cost(critic, fake.detach(), False)
            self._update(self._log("discriminator", loss), "discriminator")
        terms = self._wave_terms(fake) | {"adversarial": lambda: cost(critic.frozen(), fake, True)}
        self._update(self._weighted(terms), "estimator")

    def _supervised(self, net: Net, maps: Tensor, log: bool = True) -> Tensor:
        bottleneck = networks.descend(net, maps)

        def rate_error() -> Tensor:
            share = networks.rate_head(net, bottleneck)
            return F.l1_loss((share * (HIGH_BPM - LOW_BPM) + HIGH_BPM + LOW_BPM) / 2, self.batch.bpm)

        terms = self._wave_terms(networks.decode(net, bottleneck, maps.shape[-1]))
        return self._weighted(terms | {"heart_rate": rate_error}, log)

    def _dual_step(self) -> None:
        """The four updates of section 3.3 of the Dual-GAN paper."""
        real, label, estimator = self.batch.input, self.batch.label, self.nets["estimator"]
        physical = self.nets["g_phy"]
        clean = networks.grow(physical, networks.descend(physical, label[:, None, None]), real)
        latent = (len(real), self.model["noise_channels"], *(((n - 1) >> 4) + 1 for n in real.shape[2:]))
        synthetic = clean.detach() + networks.grow(self.nets["g_noise"], self.draw(latent), real)

        loss = self._supervised(estimator, real)
        extra = self._log("synthetic", self._supervised(estimator.untracked(), synthetic.detach(), log=False))
        self._update(loss + self.model["synthetic_weight"] * extra, "estimator")

        read = networks.estimate("dual-gan", estimator.frozen(), clean)
        self._update(self._weighted({"reconstruction": lambda: _pearson_loss(read, label)}), "g_phy")

        critic = self.nets["discriminator"]
        wave, fixed = networks.estimate("dual-gan", estimator, real), critic.frozen()
        fooling = self._log("adversarial", _dual_cost(fixed, wave, real, True))
        noise = self._log("adversarial_noise", _dual_cost(fixed, label, synthetic, True))
        self._update(self.weights["adversarial"] * (fooling + noise), "estimator", "g_noise")

        loss = (
            _dual_cost(critic, label, real, True)
            + _dual_cost(critic, wave.detach(), real, False)
            + _dual_cost(critic, label, synthetic.detach(), False)
        )
        self._update(self._log("discriminator", loss), "discriminator")


def _dual_cost(critic: Net, wave: Tensor, maps: Tensor, real: bool) -> Tensor:
    rows = _standardised(wave)[:, None, None].expand(-1, 1, maps.shape[2], -1)
    features = networks.descend(critic, torch.cat([maps, rows], 1)).mean((2, 3))
    return _cross_entropy(critic.dense("score", features), real)
