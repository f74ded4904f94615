# yaml-language-server: $schema=spec.schema.json
version: 1
name: starter

datasets:
  # Generated recordings, so that this runs at once. `pulsebench list adapters` shows the layouts.
  demo: {adapter: synthetic}
  # ubfc: {adapter: ubfc, path: "${UBFC_DIR}"}   # a path counts from this file's folder

# Every method is scored on the same windows, by the same scorer.
protocol:
  split: {type: k-fold, folds: 3}                # by subject; or {type: holdout, test_last: 4}
  rate_hz: 30
  window: {seconds: 10, step_seconds: 1}
  heart_rate: {readout: beats, band_bpm: [40, 200]}   # or readout: spectrum

seeds: [1]                                       # each training is repeated with each seed

methods:
  green: {rough: green}                          # `pulsebench list rough`
  chrom: {rough: chrom}
  pos: {rough: pos}
  # pulsegan:
  #   rough: pos
  #   model: {type: pulsegan}                    # `pulsebench list models`
  #   loss: {adversarial: 1, waveform: 10, spectrum: 10}
  #   train: {epochs: 10}

# A variant for every combination of values:
# sweep:
#   pulsegan: {loss.spectrum: [0, 10], rough: [chrom, pos]}

# `run` exits with 1 when a threshold is missed. `pulsebench list metrics` shows the ids.
gate:
  - {method: pos, metric: hr_mae_bpm, max: 20}
