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
    preset: paper
    model: &model {type: dual-gan}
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
