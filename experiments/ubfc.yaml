# Every model at its CPU size on UBFC-rPPG (DATASET_2), in three folds by subject.
#   UBFC_DIR=/data/ubfc ./pulsebench run experiments/ubfc.yaml
version: 1
name: ubfc

datasets:
  ubfc: {adapter: ubfc, path: "${UBFC_DIR}"}

protocol:
  # With a dozen subjects none can be spared for validation, so the last epoch is kept.
  split: {type: k-fold, folds: 3, validation_share: 0}
  rate_hz: 30
  window: {seconds: 10, step_seconds: 1}
  heart_rate: {readout: beats, band_bpm: [40, 200]}

methods:
  green: {rough: green}
  chrom: {rough: chrom}
  pos: {rough: pos}
  green-eemd: {rough: green-eemd}

  # PulseGAN's generator with the waveform loss alone.
  dae:
    rough: pos
    model: {type: pulsegan}
    loss: {waveform: 1}
  pulsegan:
    rough: pos
    model: {type: pulsegan}
  dual-gan:
    model: {type: dual-gan}
  palm-gan:
    rough: green-eemd
    model: {type: palm-gan}
  region-unet:
    model: {type: region-unet}
