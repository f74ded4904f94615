# PulseGAN's ablation at CPU size: what the spectrum and adversarial losses add to the DAE.
extends: ../ubfc.yaml
name: pulsegan-ablation

methods:
  green: null
  chrom: null
  green-eemd: null
  dual-gan: null
  palm-gan: null
  region-unet: null
  without-adversarial:
    rough: pos
    model: {type: pulsegan}
    loss: {waveform: 10, spectrum: 10}
