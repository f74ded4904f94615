# Latency does not depend on the weights, so this trains for a few steps only.
version: 1
name: latency-gate
datasets:
  sample: {adapter: synthetic, subjects: 6, seconds: 30}
protocol:
  split: {type: holdout, test_last: 2}
methods:
  pulsegan:
    model: {type: pulsegan, width: 1}
    train: {epochs: 1, max_steps_per_epoch: 4}
