# Classic methods and the three GANs on synthetic faces. It needs no data and no download.
#   ./pulsebench run experiments/quickstart.yaml
version: 1
name: quickstart

# Many short recordings: a few subjects with strong motion decide the mean error.
datasets:
  faces: {adapter: synthetic, subjects: 100, seconds: 13}

protocol:
  split: {type: holdout, test_last: 40, validation_share: 0.05}
  window: {seconds: 10, step_seconds: 3}

methods:
  chrom: {rough: chrom}
  pos: {rough: pos}
  green-eemd: {rough: green-eemd}

  # Three validation subjects are too few to choose an epoch by, so each model keeps its last.
  pulsegan:
    rough: pos
    model: {type: pulsegan}
    train:
      epochs: 20
      keep: last
      augment: {stretch_min: 0.7, stretch_max: 1.4, noise: 0.7}
  dual-gan:
    model: {type: dual-gan}
    train:
      epochs: 11
      keep: last
      augment: {stretch_min: 0.7, stretch_max: 1.4}
  palm-gan:
    rough: green-eemd
    model: {type: palm-gan}
    train:
      epochs: 14
      learning_rate: 0.005
      keep: last
      augment: {stretch_min: 0.7, stretch_max: 1.4}

# Loose limits that a broken training would exceed: the best control errs by over 14 bpm.
gate:
  - {method: pulsegan, metric: hr_mae_bpm, max: 8}
  - {method: dual-gan, metric: hr_mae_bpm, max: 10}
  - {method: palm-gan, metric: hr_mae_bpm, max: 10}
