# PulseGAN's Tables I to III, within UBFC-rPPG. The DAE is the paper's ablation.
version: 1
name: pulsegan-ubfc

datasets:
  ubfc: {adapter: ubfc, path: "${UBFC_DIR}"}

protocol:
  split: {type: holdout, test_last: 12}
  rate_hz: 30
  window: {seconds: 10, step_seconds: 0.5}
  heart_rate: {readout: beats}

methods:
  green:
    rough: green
    region: cheeks
    published:
      source: PulseGAN, Table I
      metrics: {hr_mae_bpm: 7.50, hr_rmse_bpm: 14.41, hr_mer_percent: 7.82, hr_pearson: 0.62}
  ica:
    rough: ica
    region: cheeks
    published:
      source: PulseGAN, Table I
      metrics: {hr_mae_bpm: 5.17, hr_rmse_bpm: 11.76, hr_mer_percent: 5.30, hr_pearson: 0.65}
  pos:
    rough: pos
    region: cheeks
    published:
      source: PulseGAN, Table I
      metrics: {hr_mae_bpm: 4.05, hr_rmse_bpm: 8.75, hr_mer_percent: 4.21, hr_pearson: 0.78}
  chrom:
    rough: chrom
    region: cheeks
    published:
      source: PulseGAN, Tables I to III
      metrics: {hr_mae_bpm: 2.37, hr_rmse_bpm: 4.91, hr_mer_percent: 2.46, hr_pearson: 0.89,
                avnn_mae_ms: 16.54, sdnn_mae_ms: 40.90, ibi_mae_ms: 63.20}
  pulsegan: &pulsegan
    preset: paper
    model: {type: pulsegan}
    published:
      source: PulseGAN, Tables I to III
      metrics: {hr_mae_bpm: 1.19, hr_rmse_bpm: 2.10, hr_mer_percent: 1.24, hr_pearson: 0.98,
                avnn_mae_ms: 7.52, sdnn_mae_ms: 18.36, ibi_mae_ms: 39.60}
  dae:
    <<: *pulsegan
    loss: {waveform: 10}
    published:
      source: PulseGAN, Tables I to III
      metrics: {hr_mae_bpm: 1.48, hr_rmse_bpm: 2.49, hr_mer_percent: 1.55, hr_pearson: 0.97,
                avnn_mae_ms: 9.52, sdnn_mae_ms: 19.25, ibi_mae_ms: 41.27}
