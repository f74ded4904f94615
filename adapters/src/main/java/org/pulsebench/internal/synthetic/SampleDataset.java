package org.pulsebench.internal.synthetic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.datasets.SyntheticMarker;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.synthetic.SyntheticSettings.Site;
import org.pulsebench.internal.text.NameSuggestion;

/**
 * A synthetic dataset on disk, in the layout of an adapter.
 *
 * @param firstPart whether {@code ubfc} means DATASET_1
 */
public record SampleDataset(
    String adapter, int subjects, double seconds, long seed, boolean firstPart) {
  public static final String SPEC = "spec.yaml";

  private static final List<String> ADAPTERS =
      List.of(
          "bsipl",
          "cohface",
          "mmpd",
          "palm-wrist",
          "pure",
          "synthetic",
          "table",
          "ubfc",
          "ubfc-phys",
          "vipl");

  /** PURE gives a subject two digits. */
  private static final int MAX_SUBJECTS = 99;

  private static final int MAX_SECONDS = 600;

  /** Its frames are all in memory before the first value can be written. */
  private static final int MAX_MMPD_SECONDS = 120;

  /** A sample shows that a layout works, so its pulse is plain to see. */
  private static final double DISTURBANCE = 0.3;

  /** Refuses what cannot be written. */
  public SampleDataset {
    if (!ADAPTERS.contains(adapter)) {
      throw new InputException(
          "no layout named '"
              + adapter
              + "' can be written; "
              + NameSuggestion.hint(adapter, ADAPTERS));
    }
    if (subjects < 1 || subjects > MAX_SUBJECTS) {
      throw new InputException(
          "--subjects must be from 1 to " + MAX_SUBJECTS + ", not " + subjects);
    }
    int longest = adapter.equals("mmpd") ? MAX_MMPD_SECONDS : MAX_SECONDS;
    if (!(seconds >= 2 && seconds <= longest)) {
      throw new InputException("--seconds must be from 2 to " + longest + ", not " + seconds);
    }
    if (firstPart && !adapter.equals("ubfc")) {
      throw new InputException("--dataset-1 applies to ubfc only");
    }
  }

  /** The adapter that reads the files: {@code synthetic} has no layout, and borrows the table's. */
  public String reader() {
    return adapter.equals("synthetic") ? "table" : adapter;
  }

  /**
   * Writes the recordings and a spec that scores them.
   *
   * @throws InputException if the folder holds anything
   */
  public void write(Path folder) {
    requireEmpty(folder);
    // The marker goes first, so that even an interrupted dataset is known to be synthetic.
    SyntheticMarker.write(folder, reader());
    SyntheticSettings settings = settings();
    if (reader().equals("table")) {
      LayoutWriters.table(folder, new SyntheticAdapter().open(folder, settings).recordings());
    } else {
      IntStream.rangeClosed(1, subjects)
          .forEach(subject -> write(folder, LayoutRecording.of(settings, subject)));
    }
    if (adapter.equals("cohface")) {
      TaggedLayouts.cohfaceSplit(folder, subjects, SampleDataset::session);
    }
    AtomicFile.write(folder.resolve(SPEC), spec());
  }

  private static int session(int subject) {
    return (subject - 1) % 4;
  }

  private void write(Path folder, LayoutRecording take) {
    switch (adapter) {
      case "pure" -> LayoutWriters.pure(folder, take);
      case "vipl" -> LayoutWriters.vipl(folder, take, take.subject() % 2 == 0 ? 2 : 1);
      case "ubfc-phys" -> TaggedLayouts.ubfcPhys(folder, take, (take.subject() - 1) % 3 + 1);
      case "cohface" -> TaggedLayouts.cohface(folder, take, session(take.subject()));
      case "mmpd" -> TaggedLayouts.mmpd(folder, take);
      case "bsipl" -> LayoutWriters.bsipl(folder, take);
      case "palm-wrist" -> LayoutWriters.palmWrist(folder, take);
      default -> {
        if (firstPart) {
          LayoutWriters.ubfcFirstPart(folder, take);
        } else {
          LayoutWriters.ubfc(folder, take);
        }
      }
    }
  }

  private boolean isPalm() {
    return adapter.equals("palm-wrist");
  }

  private SyntheticSettings settings() {
    return new SyntheticSettings(
        subjects,
        1,
        seconds,
        seed,
        isPalm() ? Site.PALM : Site.FACE,
        switch (adapter) {
          case "palm-wrist" -> 100;
          case "ubfc-phys" -> 35;
          case "cohface" -> 20;
          default -> 30;
        },
        0,
        1,
        DISTURBANCE,
        DISTURBANCE,
        DISTURBANCE,
        0,
        SyntheticSettings.DEFAULTS.labelLagMs());
  }

  private String spec() {
    return """
        version: 1
        name: synthetic-%s
        datasets:
          sample: {adapter: %s, path: .}
        methods:
          green: {rough: green}
        """
            .formatted(reader(), reader())
        + (isPalm() ? "" : "  pos: {rough: pos}\n");
  }

  private static void requireEmpty(Path folder) {
    if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder, "is a file; give a new or empty folder");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      if (entries.findAny().isPresent()) {
        throw new InputException(
            folder, "is not empty, and nothing is overwritten; give a new or empty folder");
      }
    } catch (IOException e) {
      throw IoFailure.of("list", folder, e);
    }
  }
}
