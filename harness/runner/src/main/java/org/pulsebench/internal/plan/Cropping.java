package org.pulsebench.internal.plan;

import java.nio.file.Path;
import java.util.Map;
import org.pulsebench.api.CropSettings;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.TaskWorkspace;

/**
 * Cuts one crop of a recording. It decodes only if the traces were cached already: otherwise {@link
 * Extraction} has stored the crop from its own pass.
 */
record Cropping(Extraction source, CropSettings crop) implements Task.Work {
  /** Absent for a recording that was refused. */
  static Path file(Path entry) {
    return entry.resolve("crops.bin");
  }

  @Override
  public void perform(Cache cache, TaskWorkspace workspace) {
    source.read(Map.of(crop, file(workspace.output())), refusal -> {});
  }
}
