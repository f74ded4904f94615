package org.pulsebench.internal.models.onnx;

import java.nio.file.Path;
import java.util.Optional;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.prediction.NetworkRunner;
import org.pulsebench.internal.models.prediction.OperatorProfile;
import org.pulsebench.internal.models.prediction.PulseOutput;

/** Passes windows through an ONNX session, in the shape that its graph declares. */
record OnnxRunner(OnnxSession session, InputShape shape, PulseOutput output)
    implements NetworkRunner {
  @Override
  public Path file() {
    return session.file();
  }

  @Override
  public float[] run(Features input) {
    float[] values = session.run(input.values(), shape.holding(file(), input));
    if (!output.fits(values.length, input.length())) {
      throw InputShape.refusal(
          file(),
          "it returns "
              + values.length
              + " values for "
              + input.length()
              + " samples"
              + output.hint(values.length, input.length()));
    }
    return values;
  }

  @Override
  public Optional<OperatorProfile> profile(Features input, Path scratch) {
    return Optional.of(
        new OnnxProfiler(file(), input.values(), shape.holding(file(), input), scratch)
            .profile(session.runtime()));
  }

  @Override
  public void close() {
    session.close();
  }
}
