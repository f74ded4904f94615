package org.pulsebench.internal.models.prediction;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.pulsebench.api.DivergenceException;
import org.pulsebench.api.Frames;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Pixels;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.features.MadeUpWindow;
import org.pulsebench.internal.models.features.PixelCut;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.features.WindowInput;
import org.pulsebench.internal.signal.Resampler;

/**
 * Scores windows through a model file of either kind.
 *
 * @param modelRateHz the rate that the model was trained at; a window at another is resampled
 */
public record WindowPredictor(
    NetworkRunner runner,
    Preprocessing preprocessing,
    PulseOutput output,
    RoughSource rough,
    OptionalDouble modelRateHz)
    implements Predictor {

  /** The cause, for a message that names the file. */
  public static final String NOT_FINITE =
      "its output is not finite (NaN or infinity) for an input that is; look for a logarithm, root"
          + " or division that meets zero or a negative value, for weights that diverged, and at"
          + " the scaling of its input";

  /** Longer windows of pixels go through in chunks, so that memory is bounded. */
  private static final int MOST_FRAMES = 1024;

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
    Pixels pixels = window.pixels();
    if (pixels != null) {
      resampled =
          resampled.withPixels(new PixelCut(0, window.rateHz() / rateHz, false).of(pixels, length));
    }
    return resample(run(resampled), window.rateHz(), window.length());
  }

  /** Predicts a made-up window. It needs {@link MadeUpWindow#ROUGH} as its rough signal. */
  public void check(double rateHz, int samples, int regions) {
    long seen = Math.round(samples * modelRateHz.orElse(rateHz) / rateHz);
    if (preprocessing.chunk() > seen) {
      throw new InputException(
          runner.file(),
          "its chunk of "
              + preprocessing.chunk()
              + " samples is longer than a window, which has "
              + seen
              + " with its context; lengthen protocol.window");
    }
    predict(MadeUpWindow.of(preprocessing, rateHz, samples, regions));
  }

  private Signal run(Frames window) {
    int length = window.length();
    int most = preprocessing.reads() == ModelInput.PIXELS ? Math.min(length, MOST_FRAMES) : length;
    int chunk = preprocessing.chunk() > 0 ? preprocessing.chunk() : most;
    WindowInput input = preprocessing.prepare(window, rough);
    double[] pulse = Chunks.join(length, chunk, from -> run(input.part(from, chunk)));
    if (output == PulseOutput.DIFFERENCE && length > 1) {
      // A bias in the differences would sum to a ramp.
      double slope = (pulse[length - 1] - pulse[0]) / (length - 1);
      Arrays.setAll(pulse, i -> pulse[i] - slope * i);
    }
    return new Signal(pulse, window.rateHz());
  }

  private double[] run(Features input) {
    float[] values = runner.run(input);
    // From a flat input a network makes a pattern of its biases, which must not pass for a pulse.
    if (input.isFlat()) {
      return new double[input.length()];
    }
    if (!Features.allFinite(values) && Features.allFinite(input.values())) {
      throw new DivergenceException(runner.file() + ": " + NOT_FINITE);
    }
    return output.pulse(values, input.length());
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
    runner.close();
  }
}
