package org.pulsebench.internal.synthetic;

import static java.util.stream.Collectors.joining;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pulsebench.api.Series;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.matlab.MatWriter;

/**
 * Writes one recording in the layouts that name its conditions, which here change nothing in it.
 */
public final class TaggedLayouts {
  private static final double WRISTBAND_HZ = 64;
  private static final double COHFACE_HZ = 256;
  private static final List<String> LIGHTS =
      List.of("LED-low", "LED-high", "Incandescent", "Nature");
  private static final List<String> MOTIONS =
      List.of("Stationary", "Rotation", "Talking", "Walking");

  private TaggedLayouts() {}

  public static void ubfcPhys(Path root, LayoutRecording take, int task) {
    Path folder = root.resolve("s" + take.subject());
    String id = "s" + take.subject() + "_T" + task;
    take.writeVideo(folder.resolve("vid_" + id + ".avi"), take.fps());
    AtomicFile.write(
        folder.resolve("bvp_" + id + ".csv"),
        Arrays.stream(take.sensor().apply(WRISTBAND_HZ).pulse().values())
            .mapToObj(value -> String.format(Locale.ROOT, "%.2f\n", 100 * value))
            .collect(joining()));
  }

  /** Sessions 0 and 1 are lit by a lamp. */
  public static void cohface(Path root, LayoutRecording take, int session) {
    Path folder = root.resolve(take.subject() + "/" + session);
    take.writeVideo(folder.resolve("data.avi"), take.fps());
    Series pulse = take.sensor().apply(COHFACE_HZ).pulse();
    // The sensor's first sample is taken one step after the first frame.
    try (WritableHdfFile labels = HdfFile.write(folder.resolve("data.hdf5"))) {
      labels.putDataset("pulse", Arrays.copyOfRange(pulse.values(), 1, pulse.length()));
      labels.putDataset("time", Arrays.copyOfRange(pulse.timesSeconds(), 1, pulse.length()));
      labels.putDataset("respiration", new double[pulse.length() - 1]);
      labels.putAttribute("illumination", session < 2 ? "lamp" : "natural");
    }
  }

  /** Lists subjects 1 to N as COHFACE's protocol does: of each four, one tests and one develops. */
  static void cohfaceSplit(Path root, int subjects, IntUnaryOperator session) {
    List<String> sides = List.of("dev", "test", "train", "train");
    for (String side : Set.copyOf(sides)) {
      AtomicFile.write(
          root.resolve("protocols/all/" + side + ".txt"),
          IntStream.rangeClosed(1, subjects)
              .filter(subject -> sides.get(subject % sides.size()).equals(side))
              .mapToObj(subject -> subject + "/" + session.applyAsInt(subject) + "/data\n")
              .collect(joining()));
    }
  }

  /** The take must have 30 frames a second. */
  public static void mmpd(Path root, LayoutRecording take) {
    int subject = take.subject();
    Path folder = root.resolve("subject" + subject);
    Path file = folder.resolve("p" + subject + "_0.mat");
    int frames = take.frameSeconds().length;
    try {
      Files.createDirectories(folder);
      try (MatWriter mat = new MatWriter(file)) {
        mat.video("video", IntStream.range(0, frames).mapToObj(take.pictures()).toList());
        mat.row("GT_ppg", take.sensor().apply(30).pulse().values());
        mat.row("skin_color", 3 + subject % 4);
        mat.text("light", LIGHTS.get(subject / 2 % LIGHTS.size()));
        mat.text("motion", MOTIONS.get((subject - 1) % MOTIONS.size()));
        mat.text("gender", subject % 2 == 0 ? "male" : "female");
        for (String truth : List.of("exercise", "glasser", "hair_cover", "makeup")) {
          mat.text(truth, "False");
        }
      }
    } catch (IOException e) {
      throw IoFailure.of("write", file, e);
    }
  }
}
