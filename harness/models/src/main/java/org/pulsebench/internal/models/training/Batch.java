package org.pulsebench.internal.models.training;

import ai.djl.ndarray.NDArray;
import java.util.List;
import java.util.Locale;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.internal.models.windows.TrainingExample;
import org.pulsebench.model.Tensor;

/**
 * Examples on the device.
 *
 * @param input shaped (batch, channels, rows, time), or (batch, 3, time, height, width)
 * @param reference shaped (batch, time)
 * @param bpm shaped (batch, 1)
 * @param hasWaveforms false if the references are heart rates alone
 */
public record Batch(NDArray input, Tensor reference, Tensor bpm, boolean hasWaveforms) {
  static Batch of(TorchSession torch, List<TrainingExample> examples) {
    Features first = examples.get(0).input();
    int count = examples.size();
    int size = first.values().length;
    float[] inputs = new float[Math.multiplyExact(count, size)];
    float[] labels = new float[count * first.length()];
    float[] rates = new float[count];
    for (int i = 0; i < count; i++) {
      TrainingExample example = examples.get(i);
      if (example.input().rows() != first.rows()) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "some training recordings have %d regions and some %d; set model.map.rows",
                first.rows(),
                example.input().rows()));
      }
      System.arraycopy(example.input().values(), 0, inputs, i * size, size);
      System.arraycopy(example.label(), 0, labels, i * first.length(), first.length());
      rates[i] = (float) example.bpm();
    }
    return new Batch(
        torch.array(inputs, first.shape(count)),
        new Tensor(torch.array(labels, count, first.length())),
        new Tensor(torch.array(rates, count, 1)),
        examples.stream().anyMatch(TrainingExample::hasWaveform));
  }

  /** A network's output with one row of values for each example. */
  public static Tensor flat(NDArray output) {
    return new Tensor(output.reshape(output.size(0), -1));
  }

  /** Waveforms as a network's input of one channel and one row. */
  public static NDArray signal(Tensor waveforms) {
    return waveforms.array().reshape(-1, 1, 1, waveforms.length());
  }
}
