# What Dual-GAN's experiments share. The specs beside this file extend it.
version: 1

protocol:
  rate_hz: 30
  # 256 frames, every 10.
  window: {seconds: 8.5333, step_seconds: 0.33333}
  heart_rate: {readout: beats}

methods:
  dual-gan:
    preset: paper
    model: {type: dual-gan}
