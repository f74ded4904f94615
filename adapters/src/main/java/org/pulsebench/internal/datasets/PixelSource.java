package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.Map;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Traces;

/** A source whose traces come from pictures, so that crops can be cut too. */
public interface PixelSource extends TraceSource {
  /** See {@link Recording#readTraces(Map)}. */
  Traces read(Map<CropSettings, Path> crops);

  /** See {@link Recording#estimatedFrames}. */
  long estimatedFrames();

  @Override
  default Traces read() {
    return read(Map.of());
  }
}
