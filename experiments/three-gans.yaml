# PulseGAN, the palm GAN and Dual-GAN on equal terms, on UBFC-rPPG (DATASET_2).
#   UBFC_DIR=/data/ubfc ./pulsebench run experiments/three-gans.yaml
version: 1
name: three-gans

datasets:
  ubfc: {adapter: ubfc, path: "${UBFC_DIR}"}

protocol:
  # Of 12 subjects, each fold trains on five, tunes on three and tests four.
  split: {type: k-fold, folds: 3, validation_share: 0.35}
  window: {seconds: 10, step_seconds: 1}

seeds: [1, 2, 3]

# One budget, and one augmentation in place of each model's own.
train:
  steps: 400
  batch_size: 16
  learning_rate: 0.003
  keep: last
  augment: {stretch_min: 0.7, stretch_max: 1.4, noise: 0.5, swap: 0, flip: false}

methods:
  pos: {rough: pos}
  green-eemd: {rough: green-eemd}

  # Both networks get both inputs, through the same filter. Adversaries have their papers' weight.
  pulsegan-on-pos: &pulsegan
    rough: pos
    model: {type: pulsegan, input: {low_hz: 0.7, high_hz: 4}}
    loss: {adversarial: 1, waveform: 10, spectrum: 10}
  pulsegan-on-eemd:
    <<: *pulsegan
    rough: green-eemd
  pulsegan-no-adversary:
    <<: *pulsegan
    rough: green-eemd
    loss: {waveform: 10, spectrum: 10}

  palm-gan-on-pos: &palm
    rough: pos
    model: {type: palm-gan, input: {low_hz: 0.7, high_hz: 4}}
    loss: {adversarial: 1, waveform: 1, spectrum: 0.3, peaks: 0.5}
  palm-gan-on-eemd:
    <<: *palm
    rough: green-eemd
  palm-gan-no-adversary:
    <<: *palm
    rough: green-eemd
    loss: {waveform: 1, spectrum: 0.3, peaks: 0.5}

  # These three read a map of 25 regions, so they are one another's rivals.
  dual-gan:
    model: {type: dual-gan, gan_every: 1}
    loss: {adversarial: 1, reconstruction: 1, pearson: 1, psd_cross_entropy: 0.1, heart_rate: 0.005}
  dual-gan-no-adversary:
    model: {type: dual-gan, noise_gan: false}
    loss: {pearson: 1, psd_cross_entropy: 0.1, heart_rate: 0.005}
  region-unet:
    model: {type: region-unet}

tune:
  trials: 3
  space:
    pulsegan-on-pos: &rate
      train.learning_rate: {min: 0.0005, max: 0.01, log: true}
    pulsegan-on-eemd: *rate
    pulsegan-no-adversary: *rate
    palm-gan-on-pos: *rate
    palm-gan-on-eemd: *rate
    palm-gan-no-adversary: *rate
    dual-gan: *rate
    dual-gan-no-adversary: *rate
    region-unet: *rate

compare:
  pairs:
    # Which network is better on the same input?
    - [pulsegan-on-pos, palm-gan-on-pos]
    - [pulsegan-on-eemd, palm-gan-on-eemd]
    - [dual-gan, region-unet]
    # How much does the input matter?
    - [pulsegan-on-pos, pulsegan-on-eemd]
    - [palm-gan-on-pos, palm-gan-on-eemd]
    # Does any adversary help?
    - [pulsegan-on-eemd, pulsegan-no-adversary]
    - [palm-gan-on-eemd, palm-gan-no-adversary]
    - [dual-gan, dual-gan-no-adversary]
