package org.pulsebench.internal.models.windows;

import org.pulsebench.internal.models.features.Features;

/**
 * A window's input with its conditioned label and that label's heart rate.
 *
 * @param label zeros if the reference has no waveform
 */
public record TrainingExample(Features input, float[] label, double bpm) {
  public boolean hasWaveform() {
    for (float value : label) {
      if (value != 0) {
        return true;
      }
    }
    return false;
  }

  static TrainingExample of(Features input, double[] label, double bpm) {
    float[] values = new float[label.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) label[i];
    }
    return new TrainingExample(input, values, bpm);
  }
}
