# Dual-GAN's ablation at CPU size: with and without Noise-GAN and ROI-AF.
version: 1
name: dual-gan-ablation

datasets:
  ubfc: {adapter: ubfc, path: "${UBFC_DIR}"}

protocol:
  split: {type: holdout, test_last: 4, validation_share: 0}

methods:
  pos: {rough: pos}
  dual-gan:
    model: {type: dual-gan}

sweep:
  dual-gan:
    model.noise_gan: [true, false]
    model.roi_af: [true, false]
