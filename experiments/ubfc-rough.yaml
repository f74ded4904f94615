# Denoises a ready-made signal: a table dataset whose files have a column named pos.
#   UBFC_ROUGH_DIR=/data/ubfc-rough ./pulsebench run experiments/ubfc-rough.yaml
version: 1
name: ubfc-rough

datasets:
  ubfc: {adapter: table, path: "${UBFC_ROUGH_DIR}"}

protocol:
  # With six windows a subject, those held back to choose an epoch are worth more in training.
  split: {type: holdout, test_last: 12, validation_share: 0}

methods:
  input:
    rough: {column: pos}
  dae:
    rough: {column: pos}
    model: {type: pulsegan}
    loss: {waveform: 1}
  pulsegan:
    rough: {column: pos}
    model: {type: pulsegan}
