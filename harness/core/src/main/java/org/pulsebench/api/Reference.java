package org.pulsebench.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the contact sensor recorded. Times count from the recording's first frame.
 *
 * @param pulse the waveform, rising with blood volume
 * @param oximeterBpm the sensor's own heart rate, NaN where it reported a fault
 * @param synchronised false when the waveform's start is not tied to the video's
 * @param notes oddities that a user should hear of, without the machine's paths
 */
public record Reference(
    Series pulse, @Nullable Series oximeterBpm, boolean synchronised, List<String> notes) {
  public Reference {
    notes = List.copyOf(notes);
  }

  public static Reference of(Series pulse) {
    return new Reference(pulse, null, true, List.of());
  }
}
