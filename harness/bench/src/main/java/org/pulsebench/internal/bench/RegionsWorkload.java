package org.pulsebench.internal.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.pulsebench.api.Contents;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.regions.VideoTraces;
import org.pulsebench.internal.synthetic.SampleDataset;
import org.pulsebench.internal.video.Footage;

/** A whole video, decoded and turned into tracked region traces. */
final class RegionsWorkload implements Workload {
  static final String FACE = "face";
  static final String PALM = "palm";

  /** The length of the drawn clips. */
  static final int SECONDS = 2;

  private final Footage footage;
  private final RegionSettings region;

  RegionsWorkload(ProfiledMethods stage, String skin) {
    boolean palm = skin.equals(PALM);
    region = palm ? RegionSettings.PALM : RegionSettings.FACE;
    footage =
        Footage.video(
            stage.video() != null ? stage.video() : drawn(stage.scratch().resolve(skin), palm));
  }

  private static Path drawn(Path folder, boolean palm) {
    if (!Files.exists(folder)) {
      new SampleDataset(palm ? "palm-wrist" : "ubfc", 1, SECONDS, 1, false).write(folder);
    }
    return Folders.files(folder).stream().filter(Footage::isVideo).findFirst().orElseThrow();
  }

  @Override
  public Traces call() {
    return VideoTraces.read(footage, region);
  }

  /** The whole frame's mean green is what another decoder can be checked against. */
  @Override
  public void describe(WorkloadArrays arrays) {
    boolean[] tracked = call().tracked();
    arrays.put(
        "tracked",
        IntStream.range(0, tracked.length).mapToDouble(i -> tracked[i] ? 1 : 0).toArray());
    Traces whole = VideoTraces.read(footage, RegionSettings.FRAME);
    arrays.put("output", requireNonNull(whole.regions().get(Contents.FACE)).green());
  }
}
