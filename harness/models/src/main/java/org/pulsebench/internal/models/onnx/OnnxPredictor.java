package org.pulsebench.internal.models.onnx;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.signal.Resampler;

/**
 * Scores windows through an ONNX file.
 *
 * @param modelRateHz the rate that the model was trained at; a window at another is resampled
 */
record OnnxPredictor(
    OnnxSession session,
    InputShape shape,
    Preprocessing preprocessing,
    RoughSource rough,
    OptionalDouble modelRateHz)
    implements Predictor {

  @Override
  public Signal predict(Frames window) {
    double rateHz = modelRateHz.orElse(window.rateHz());
    if (Math.abs(rateHz - window.rateHz()) < 1e-6 * rateHz) {
      return run(window);
    }
    int length = Math.max(2, (int) Math.round(window.length() * rateHz / window.rateHz()));
    Frames resampled =
        window.map(
            rateHz,
            length,
            trace -> resample(new Signal(trace, window.rateHz()), rateHz, length).samples());
    return resample(run(resampled), window.rateHz(), window.length());
  }

  private Signal run(Frames window) {
    Features features = preprocessing.of(window, rough);
    float[] pulse = session.run(features.values(), shape.holding(session.file(), features));
    if (pulse.length != window.length()) {
      throw InputShape.refusal(
          session.file(),
          "it returns " + pulse.length + " values for " + window.length() + " samples");
    }
    // From a flat input a network makes a pattern of its biases, which must not pass for a pulse.
    float[] output = features.isFlat() ? new float[pulse.length] : pulse;
    return Features.signal(output, 0, output.length, window.rateHz());
  }

  private static Signal resample(Signal signal, double rateHz, int length) {
    // Rounding can leave the result a sample short of the length that is wanted.
    double[] samples = Resampler.toRate(signal, rateHz).samples();
    double[] fitted = new double[length];
    Arrays.setAll(fitted, i -> samples.length == 0 ? 0 : samples[Math.min(i, samples.length - 1)]);
    return new Signal(fitted, rateHz);
  }

  @Override
  public void close() {
    session.close();
  }
}
