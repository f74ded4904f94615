package org.pulsebench.internal.synthetic;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Recording;

/** Generates region traces and their references, with no files and no video. */
public final class SyntheticAdapter implements DatasetAdapter<SyntheticSettings> {
  @Override
  public String name() {
    return "synthetic";
  }

  @Override
  public String description() {
    return "Generated faces or palms with known beats; needs no files";
  }

  @Override
  public SyntheticSettings defaults() {
    return SyntheticSettings.DEFAULTS;
  }

  @Override
  public String layout() {
    return "no files";
  }

  @Override
  public boolean needsFolder() {
    return false;
  }

  @Override
  public Dataset open(Path folder, SyntheticSettings settings) {
    List<Recording> recordings = new ArrayList<>();
    for (int subject = 1; subject <= settings.subjects(); subject++) {
      for (int take = 1; take <= settings.recordings(); take++) {
        recordings.add(new SyntheticRecording(settings, subject, take));
      }
    }
    return new Dataset(recordings, true, List.of(), List.of());
  }
}
