package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.regions.Skin;
import org.pulsebench.internal.tables.TimeColumn;
import org.pulsebench.internal.video.Footage;

/**
 * Where one PURE recording lies.
 *
 * @param shared whether other recordings' frames may lie in the same folder
 */
record PureRecording(String id, Path folder, Path labels, boolean shared) {
  private record Shots(List<Path> images, long[] nanoseconds) {}

  boolean isEmpty() {
    return Footage.imagesIn(folder).isEmpty();
  }

  TraceSource source(RegionSettings region) {
    Shots shots = shots();
    double[] times = PureLabels.seconds(shots.nanoseconds(), shots.nanoseconds()[0]);
    TimeColumn.requireOrder(
        times, (i, problem) -> new InputException(shots.images().get(i), problem));
    return VideoSource.timed(
        Footage.images(folder, shots.images(), times), times, region, Skin.FACE);
  }

  Reference reference() {
    long[] frames = shots().nanoseconds();
    return PureLabels.read(labels).reference(frames[0], frames.length);
  }

  private Shots shots() {
    List<Path> all = Footage.imagesIn(folder);
    List<Path> stamped =
        all.stream().filter(image -> FrameNames.stamps(List.of(image)).isPresent()).toList();
    List<Path> images = shared && !stamped.isEmpty() ? listedAmong(stamped) : stamped;
    if (!images.isEmpty()) {
      return new Shots(images, FrameNames.stamps(images).orElseThrow());
    }
    if (all.isEmpty() || shared) {
      throw new InputException(
          folder, "holds no frames of recording " + id + " (Image<nanoseconds>.png)");
    }
    // Frames that were renamed still have their times in the JSON file.
    long[] listed = PureLabels.read(labels).frames();
    if (listed.length != all.size()) {
      throw new InputException(
          folder,
          "holds "
              + all.size()
              + " frames without a time in their names, and "
              + FolderEntries.name(labels)
              + " lists "
              + listed.length);
    }
    return new Shots(all, listed);
  }

  private List<Path> listedAmong(List<Path> stamped) {
    Set<Long> listed =
        Arrays.stream(PureLabels.read(labels).frames()).boxed().collect(Collectors.toSet());
    long[] stamps = FrameNames.stamps(stamped).orElseThrow();
    return IntStream.range(0, stamps.length)
        .filter(i -> listed.contains(stamps[i]))
        .mapToObj(stamped::get)
        .toList();
  }
}
