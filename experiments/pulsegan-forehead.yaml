# PulseGAN's own experiment with the paper's settings and split, on another input: a table dataset
# of all 42 UBFC-rPPG subjects whose files have the forehead's green in a column named forehead.
#   UBFC_TRACES_DIR=/data/ubfc-42 ./pulsebench run experiments/pulsegan-forehead.yaml
version: 1
name: pulsegan-forehead

datasets:
  ubfc: {adapter: table, path: "${UBFC_TRACES_DIR}"}

protocol:
  split: {type: holdout, test_last: 12}
  window: {seconds: 10, step_seconds: 0.5}

methods:
  input:
    rough: {column: forehead}
  dae:
    preset: paper
    rough: {column: forehead}
    model: {type: pulsegan}
    loss: {waveform: 10}
  pulsegan:
    preset: paper
    rough: {column: forehead}
    model: {type: pulsegan}

compare:
  pairs: [[pulsegan, input], [pulsegan, dae]]
