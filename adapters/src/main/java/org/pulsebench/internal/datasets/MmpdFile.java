package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Series;
import org.pulsebench.internal.matlab.MatFile;
import org.pulsebench.internal.matlab.MatVariable;
import org.pulsebench.internal.matlab.MatVideo;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.regions.Skin;
import org.pulsebench.internal.video.Footage;
import org.pulsebench.internal.video.FootageLimits;

/** The variables of one MMPD recording. */
record MmpdFile(Path path) {
  private static final double FPS = 30;
  private static final List<String> TRUTHS = List.of("exercise", "glasser", "hair_cover", "makeup");
  private static final List<String> OTHER_TAGS = List.of("skin_color", "light", "motion", "gender");

  TraceSource source(RegionSettings region) {
    MatVariable video = MatFile.open(path).require("video");
    Footage footage =
        Footage.pictures(path, MatVideo.frames(video), FPS, () -> new MatVideo(video));
    return new VideoSource(footage, region, Skin.FACE, 0, "mat", traces -> traces);
  }

  Reference reference() {
    double[] pulse = MatFile.open(path).require("GT_ppg").vector(FootageLimits.MAX_FRAMES);
    return Reference.of(PulseFile.waveform(path, Series.evenly(pulse, FPS).timesSeconds(), pulse));
  }

  /** None for a broken file, whose cause is given when it is read. */
  Map<String, String> tags() {
    Map<String, String> tags = new TreeMap<>();
    try {
      MatFile mat = MatFile.open(path);
      for (String name : Stream.concat(OTHER_TAGS.stream(), TRUTHS.stream()).toList()) {
        mat.find(name).flatMap(tag -> word(name, tag)).ifPresent(word -> tags.put(name, word));
      }
    } catch (InputException e) {
      return Map.of();
    }
    // Older copies of the dataset have this name for walking.
    tags.replace("motion", "Watching Videos", "Walking");
    return tags;
  }

  private static Optional<String> word(String name, MatVariable tag) {
    try {
      if (tag.isText()) {
        return Optional.of(tag.text().strip()).filter(text -> !text.isEmpty());
      }
      return Arrays.stream(tag.vector(1))
          .mapToObj(
              number ->
                  TRUTHS.contains(name)
                      ? (number == 0 ? "False" : "True")
                      : Long.toString(Math.round(number)))
          .findFirst();
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
