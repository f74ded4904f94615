# PhysNet at its CPU size on UBFC-rPPG (DATASET_2), on the folds and windows of ubfc.yaml.
#   UBFC_DIR=/data/ubfc ./pulsebench run experiments/ubfc-physnet.yaml
version: 1
name: ubfc-physnet

datasets:
  ubfc: {adapter: ubfc, path: "${UBFC_DIR}"}

protocol:
  split: {type: k-fold, folds: 3, validation_share: 0}
  window: {seconds: 10, step_seconds: 1}

methods:
  pos: {rough: pos}
  physnet:
    model: {type: physnet}
