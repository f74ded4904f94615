# PulseGAN's Tables II to IV: trained on PURE and BSIPL-RPPG, tested on UBFC-rPPG.
extends: pulsegan-ubfc.yaml
name: pulsegan-cross

datasets:
  pure: {adapter: pure, path: "${PURE_DIR}"}
  bsipl: {adapter: bsipl, path: "${BSIPL_DIR}"}

protocol:
  split: {type: cross-dataset, train: [pure, bsipl], test: [ubfc]}
  window: {step_seconds: 1}

methods:
  green:
    published:
      source: PulseGAN, Table IV
      metrics: {hr_mae_bpm: 8.29, hr_rmse_bpm: 15.82, hr_mer_percent: 7.81, hr_pearson: 0.68}
  ica:
    published:
      source: PulseGAN, Table IV
      metrics: {hr_mae_bpm: 4.39, hr_rmse_bpm: 11.60, hr_mer_percent: 4.30, hr_pearson: 0.82}
  pos:
    published:
      source: PulseGAN, Table IV
      metrics: {hr_mae_bpm: 3.52, hr_rmse_bpm: 8.38, hr_mer_percent: 3.36, hr_pearson: 0.90}
  chrom:
    published:
      source: PulseGAN, Tables II to IV
      metrics: {hr_mae_bpm: 3.10, hr_rmse_bpm: 6.84, hr_mer_percent: 3.83, hr_pearson: 0.93,
                avnn_mae_ms: 25.30, sdnn_mae_ms: 38.96, ibi_mae_ms: 60.16}
  pulsegan:
    train: {batch_size: 8, step_seconds: 1}
    published:
      source: PulseGAN, Tables II to IV
      metrics: {hr_mae_bpm: 2.09, hr_rmse_bpm: 4.42, hr_mer_percent: 2.23, hr_pearson: 0.97,
                avnn_mae_ms: 14.88, sdnn_mae_ms: 24.34, ibi_mae_ms: 42.27}
  dae:
    train: {batch_size: 8, step_seconds: 1}
    published:
      source: PulseGAN, Tables II to IV
      metrics: {hr_mae_bpm: 2.70, hr_rmse_bpm: 5.17, hr_mer_percent: 2.85, hr_pearson: 0.96,
                avnn_mae_ms: 18.80, sdnn_mae_ms: 30.53, ibi_mae_ms: 49.65}
