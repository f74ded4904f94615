# Dual-GAN's Table 3: VIPL-HR in its five official folds.
extends: dual-gan-settings.yml
name: dual-gan-vipl

datasets:
  vipl: {adapter: vipl, path: "${VIPL_DIR}"}

protocol:
  split: {type: official, validation_share: 0}
  # VIPL-HR's waveform is not synchronised with its video.
  heart_rate: {reference: oximeter}

methods:
  chrom:
    rough: chrom
    published:
      source: Dual-GAN, Table 3
      metrics: {hr_sd_bpm: 15.1, hr_mae_bpm: 11.4, hr_rmse_bpm: 16.9, hr_pearson: 0.28}
  pos:
    rough: pos
    published:
      source: Dual-GAN, Table 3
      metrics: {hr_sd_bpm: 15.3, hr_mae_bpm: 11.5, hr_rmse_bpm: 17.2, hr_pearson: 0.30}
  dual-gan:
    published:
      source: Dual-GAN, Table 3
      metrics: {hr_sd_bpm: 7.63, hr_mae_bpm: 4.93, hr_rmse_bpm: 7.68, hr_pearson: 0.81}
