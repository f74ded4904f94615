# The palm paper's Table 2, which is the method palm-gan, and its ablations in Table 3.
# Its Table 1 compares two contact sensors: see `pulsebench rig compare`.
version: 1
name: palm-gan

datasets:
  palms: {adapter: palm-wrist, path: "${PALM_DIR}"}

protocol:
  # The paper divides its clips 9:1, so everyone who is tested was also trained on.
  split: {type: by-clip, test_share: 0.1, validation_share: 0}
  rate_hz: 100
  # The paper gives no window. This one is its 1024-point transform.
  window: {seconds: 10.24, step_seconds: 4.88}

methods:
  green-eemd: {rough: green-eemd, region: palm}
  palm-gan: &whole
    preset: paper
    model: &model {type: palm-gan}
    published:
      source: Palm GAN, Tables 2 and 3
      metrics: {wave_mape: 0.028, wave_rmse: 0.102, wave_pearson: 0.987, wave_cosine: 0.979}
  gates-only:
    <<: *whole
    loss: &no-peaks {adversarial: 1, waveform: 1, spectrum: 0.3}
    published:
      source: Palm GAN, Table 3
      metrics: {wave_mape: 0.033, wave_rmse: 0.122, wave_pearson: 0.941, wave_cosine: 0.957}
  peaks-only:
    <<: *whole
    model: &no-gates {<<: *model, gates: false}
    published:
      source: Palm GAN, Table 3
      metrics: {wave_mape: 0.031, wave_rmse: 0.118, wave_pearson: 0.964, wave_cosine: 0.968}
  without-both:
    <<: *whole
    model: *no-gates
    loss: *no-peaks
    published:
      source: Palm GAN, Table 3
      metrics: {wave_mape: 0.038, wave_rmse: 0.137, wave_pearson: 0.913, wave_cosine: 0.932}
  without-adversarial:
    <<: *whole
    loss: {waveform: 1, spectrum: 0.3, peaks: 0.5}
    published:
      source: Palm GAN, Table 3
      metrics: {wave_mape: 0.030, wave_rmse: 0.113, wave_pearson: 0.971, wave_cosine: 0.964}
