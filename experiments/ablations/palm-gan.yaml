# The palm GAN's ablation at CPU size, on hard synthetic palms, tested on people who were not trained on.
version: 1
name: palm-gan-ablation

datasets:
  palms: {adapter: synthetic, site: palm, hard: true, fps: 100, subjects: 12, recordings: 2, seconds: 20}

protocol:
  split: {type: holdout, test_last: 6}
  rate_hz: 100
  window: {seconds: 10, step_seconds: 5}

methods:
  green-eemd: {rough: green-eemd}
  palm-gan: &whole
    model: {type: palm-gan}
    train: {epochs: 20, window_seconds: 4}
  gates-only:
    <<: *whole
    loss: &no-peaks {adversarial: 0.02, waveform: 1, spectrum: 0.3}
  peaks-only:
    <<: *whole
    model: &no-gates {type: palm-gan, gates: false}
  without-both:
    <<: *whole
    model: *no-gates
    loss: *no-peaks
  without-adversarial:
    <<: *whole
    loss: {waveform: 1, spectrum: 0.3, peaks: 0.5}
