# Dual-GAN's Table 5: trained on PURE, tested on UBFC-rPPG.
extends: dual-gan-settings.yml
name: dual-gan-cross

datasets:
  pure: {adapter: pure, path: "${PURE_DIR}"}
  ubfc: {adapter: ubfc, path: "${UBFC_DIR}"}

protocol:
  split: {type: cross-dataset, train: [pure], test: [ubfc], validation_share: 0}

methods:
  green:
    rough: green
    published:
      source: Dual-GAN, Table 5
      metrics: {hr_mae_bpm: 8.29, hr_rmse_bpm: 15.82, hr_mer_percent: 7.81, hr_pearson: 0.68}
  ica:
    rough: ica
    published:
      source: Dual-GAN, Table 5
      metrics: {hr_mae_bpm: 4.39, hr_rmse_bpm: 11.60, hr_mer_percent: 4.30, hr_pearson: 0.82}
  pos:
    rough: pos
    published:
      source: Dual-GAN, Table 5
      metrics: {hr_mae_bpm: 3.52, hr_rmse_bpm: 8.38, hr_mer_percent: 3.36, hr_pearson: 0.90}
  chrom:
    rough: chrom
    published:
      source: Dual-GAN, Table 5
      metrics: {hr_mae_bpm: 3.10, hr_rmse_bpm: 6.84, hr_mer_percent: 3.83, hr_pearson: 0.93}
  dual-gan:
    published:
      source: Dual-GAN, Table 5
      metrics: {hr_mae_bpm: 0.74, hr_rmse_bpm: 1.02, hr_mer_percent: 0.73, hr_pearson: 0.997}
