# Dual-GAN's Tables 1 and 2: heart rate, its variability and breathing on UBFC-rPPG.
extends: dual-gan-settings.yml
name: dual-gan-ubfc

datasets:
  ubfc: {adapter: ubfc, path: "${UBFC_DIR}"}

protocol:
  split: {type: holdout, test_last: 12, validation_share: 0}

methods:
  green:
    rough: green
    published:
      source: Dual-GAN, Tables 1 and 2
      metrics: {hr_mae_bpm: 6.01, hr_rmse_bpm: 7.87, hr_mer_percent: 6.48, hr_pearson: 0.29,
                lf_sd: 0.186, lf_rmse: 0.186, lf_pearson: 0.280, hf_sd: 0.186,
                hf_rmse: 0.186, hf_pearson: 0.280, lf_hf_sd: 0.361, lf_hf_rmse: 0.365,
                lf_hf_pearson: 0.492, rf_sd: 0.087, rf_rmse: 0.086, rf_pearson: 0.111}
  chrom:
    rough: chrom
    published:
      source: Dual-GAN, Tables 1 and 2
      metrics: {hr_mae_bpm: 8.20, hr_rmse_bpm: 9.92, hr_mer_percent: 9.17, hr_pearson: 0.27,
                lf_sd: 0.243, lf_rmse: 0.240, lf_pearson: 0.159, hf_sd: 0.243,
                hf_rmse: 0.240, hf_pearson: 0.159, lf_hf_sd: 0.655, lf_hf_rmse: 0.645,
                lf_hf_pearson: 0.226, rf_sd: 0.086, rf_rmse: 0.089, rf_pearson: 0.102}
  pos:
    rough: pos
    published:
      source: Dual-GAN, Tables 1 and 2
      metrics: {hr_mae_bpm: 8.35, hr_rmse_bpm: 10.00, hr_mer_percent: 9.85, hr_pearson: 0.24,
                lf_sd: 0.171, lf_rmse: 0.169, lf_pearson: 0.479, hf_sd: 0.171,
                hf_rmse: 0.169, hf_pearson: 0.479, lf_hf_sd: 0.405, lf_hf_rmse: 0.399,
                lf_hf_pearson: 0.518, rf_sd: 0.109, rf_rmse: 0.107, rf_pearson: 0.087}
  dual-gan:
    published:
      source: Dual-GAN, Tables 1 and 2
      metrics: {hr_mae_bpm: 0.44, hr_rmse_bpm: 0.67, hr_mer_percent: 0.42, hr_pearson: 0.99,
                lf_sd: 0.034, lf_rmse: 0.035, lf_pearson: 0.891, hf_sd: 0.034,
                hf_rmse: 0.035, hf_pearson: 0.891, lf_hf_sd: 0.131, lf_hf_rmse: 0.136,
                lf_hf_pearson: 0.881, rf_sd: 0.010, rf_rmse: 0.010, rf_pearson: 0.395}
