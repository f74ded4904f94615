# Dual-GAN's Table 4: PURE in HR-CNN's split.
extends: dual-gan-settings.yml
name: dual-gan-pure

datasets:
  pure: {adapter: pure, path: "${PURE_DIR}"}

protocol:
  split: {type: official, validation_share: 0}

methods:
  chrom:
    rough: chrom
    published:
      source: Dual-GAN, Table 4
      metrics: {hr_mae_bpm: 2.07, hr_rmse_bpm: 9.92, hr_pearson: 0.99}
  dual-gan:
    published:
      source: Dual-GAN, Table 4
      metrics: {hr_mae_bpm: 0.82, hr_rmse_bpm: 1.31, hr_pearson: 0.99}
