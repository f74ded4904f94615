# Two classic methods and the three GANs on synthetic faces. It needs no data and no download.
#   ./pulsebench run experiments/quickstart.yaml
version: 1
name: quickstart

datasets:
  faces: {adapter: synthetic, subjects: 16, seconds: 40}

protocol:
  split: {type: holdout, test_last: 6}
  window: {seconds: 10, step_seconds: 2}

methods:
  chrom: {rough: chrom}
  pos: {rough: pos}
  green-eemd: {rough: green-eemd}

  # Fewer epochs than the defaults keep this run short.
  pulsegan:
    rough: chrom
    model: {type: pulsegan}
    train: {epochs: 20}
  dual-gan:
    model: {type: dual-gan}
    train: {epochs: 24}
  palm-gan:
    rough: green-eemd
    model: {type: palm-gan}
    train: {epochs: 15}
