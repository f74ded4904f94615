package org.pulsebench.internal.plan;

import java.io.UncheckedIOException;
import java.util.Map;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.crops.CropFile;

/**
 * What a plan's crops take in the cache, found without decoding.
 *
 * @param unknown how many crops are not in {@code bytes}, since their length cannot be told
 */
public record CropSpace(int crops, long bytes, int unknown) {
  public static CropSpace of(Plan plan) {
    int crops = 0;
    long bytes = 0;
    int unknown = 0;
    for (Map.Entry<CropSettings, Map<DatasetRecording, Task>> crop :
        plan.recordings().crops().entrySet()) {
      for (DatasetRecording item : crop.getValue().keySet()) {
        long frames = frames(item);
        crops++;
        bytes += frames == 0 ? 0 : CropFile.bytes(crop.getKey(), frames);
        unknown += frames == 0 ? 1 : 0;
      }
    }
    return new CropSpace(crops, bytes, unknown);
  }

  private static long frames(DatasetRecording item) {
    try {
      return item.recording().estimatedFrames();
    } catch (InputException | UncheckedIOException e) {
      return 0;
    }
  }
}
