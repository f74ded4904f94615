package org.pulsebench.internal.models.prediction;

import java.nio.file.Path;
import org.pulsebench.internal.models.features.Features;

/** A loaded model file, for one thread. */
public interface NetworkRunner extends AutoCloseable {
  Path file();

  /** The first output for a batch of one, whose length has been checked against the input's. */
  float[] run(Features input);

  @Override
  void close();
}
