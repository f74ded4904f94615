# What Dual-GAN's experiments share. The specs beside this file extend it.
version: 1

protocol:
  rate_hz: 30
  # 256 frames, every 10.
  window: {seconds: 8.5333, step_seconds: 0.33333}
  heart_rate: {readout: beats}

methods:
  dual-gan:
    model:
      type: dual-gan
      width: 1
      roi_af: true
      noise_gan: true
      gan_every: 1
      synthetic_weight: 1
      map: {colours: rgb, rows: 64}
      input: {low_hz: 0, high_hz: 0, scaling: range, gain: 1}
    loss: {heart_rate: 0.2, pearson: 1, psd_cross_entropy: 0.1, reconstruction: 1, adversarial: 1}
    train:
      epochs: 10
      batch_size: 32
      learning_rate: 0.0001
      schedule: constant
      adam: {beta1: 0.9, beta2: 0.999, weight_decay: 0}
      keep: last
      window_seconds: 8.5333
      step_seconds: 0.33333
      augment: {flip: true, balance_rates: true, stretch_min: 0.67, stretch_max: 1.5,
                shift: false, noise: 0, swap: 0}
