# Dual-GAN's Table 6: with and without Noise-GAN and ROI-AF, on UBFC-rPPG.
version: 1
name: dual-gan-ablation

datasets:
  ubfc: {adapter: ubfc, path: "${UBFC_DIR}"}

protocol:
  split: {type: holdout, test_last: 12, validation_share: 0}
  rate_hz: 30
  # 256 frames, every 10.
  window: {seconds: 8.5333, step_seconds: 0.33333}
  heart_rate: {readout: beats}

methods:
  dual-gan: &whole
    model: &model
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
    published:
      source: Dual-GAN, Table 6
      metrics: {hr_mae_bpm: 0.44, hr_rmse_bpm: 0.67, hr_mer_percent: 0.42}
  without-roi-af:
    <<: *whole
    model: {<<: *model, roi_af: false}
    published:
      source: Dual-GAN, Table 6
      metrics: {hr_mae_bpm: 0.66, hr_rmse_bpm: 1.52, hr_mer_percent: 0.82}
  without-noise-gan:
    <<: *whole
    model: {<<: *model, noise_gan: false}
    loss: &no-maps {heart_rate: 0.2, pearson: 1, psd_cross_entropy: 0.1, adversarial: 1}
    published:
      source: Dual-GAN, Table 6
      metrics: {hr_mae_bpm: 0.84, hr_rmse_bpm: 1.81, hr_mer_percent: 1.26}
  without-both:
    <<: *whole
    model: {<<: *model, roi_af: false, noise_gan: false}
    loss: *no-maps
    published:
      source: Dual-GAN, Table 6
      metrics: {hr_mae_bpm: 1.59, hr_rmse_bpm: 3.14, hr_mer_percent: 1.53}
