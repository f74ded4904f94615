package org.pulsebench.internal.video;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** All that a reader gave. */
record Played(List<Picture> pictures, List<Double> times, List<String> notes) {
  static Played of(Footage footage) {
    List<Picture> pictures = new ArrayList<>();
    List<Double> times = new ArrayList<>();
    try (FrameReader reader = FrameReader.open(footage)) {
      for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
        pictures.add(frame.picture());
        times.add(frame.timeSeconds());
      }
      return new Played(pictures, times, reader.notes());
    }
  }

  static Played of(Path video) {
    return of(Footage.video(video));
  }

  double[] seconds() {
    return times.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
