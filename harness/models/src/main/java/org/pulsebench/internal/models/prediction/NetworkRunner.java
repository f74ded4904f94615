package org.pulsebench.internal.models.prediction;

import java.nio.file.Path;
import java.util.Optional;
import org.pulsebench.internal.models.features.Features;

/** A loaded model file, for one thread. */
public interface NetworkRunner extends AutoCloseable {
  Path file();

  /** The first output for a batch of one, whose length has been checked against the input's. */
  float[] run(Features input);

  /** Empty unless the engine has a profiler. Its traces go under {@code scratch}. */
  default Optional<OperatorProfile> profile(Features input, Path scratch) {
    return Optional.empty();
  }

  @Override
  void close();
}
