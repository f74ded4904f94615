package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.regions.RegionSettings;

/** VIPL-HR: subjects, scenarios and cameras in three levels of folders. */
public final class ViplAdapter implements DatasetAdapter<ViplAdapter.Settings> {
  private static final Pattern PLACE = Pattern.compile("(p\\d+)/(v\\d+)(-\\d+)?/source(\\d)");

  private static final List<List<String>> FOLDS =
      Stream.of(
              "7 10 12 21 25 35 43 49 50 57 58 59 62 64 65 74 81 90 100 101 105",
              "2 6 9 13 15 17 20 22 23 24 27 29 31 34 38 40 51 55 79 88 103",
              "1 5 8 46 48 56 61 63 67 70 76 78 82 84 87 91 92 97 99 106 107",
              "3 4 11 14 16 18 19 30 32 33 36 39 42 52 54 60 69 80 86 89 93 96",
              "26 28 37 41 44 45 47 53 66 68 71 72 73 75 77 83 85 94 95 98 102 104")
          .map(fold -> Stream.of(fold.split(" ", -1)).map(number -> "p" + number).toList())
          .toList();

  /** The spec's settings for this layout. */
  public record Settings(
      @Setting("Where the skin is.") RegionSettings region,
      @Setting("The video's file name, with * and ? as wildcards.") String video,
      @Setting(value = "The cameras to use; 4 is near-infrared.", min = 1, max = 4)
          List<Integer> sources,
      @Setting(
              value =
                  "The frame rate of videos without time.txt; 0 is 30 for source 2, else what"
                      + " the length of wave.csv gives.",
              min = 0,
              max = 1000)
          double fps,
      @Setting(value = "The sampling rate of wave.csv.", min = 1, max = 20_000) double referenceHz,
      @Setting("Whether the reference's values fall when blood volume rises, as raw counts do.")
          boolean inverted) {
    public Settings(
        RegionSettings region,
        String video,
        List<Integer> sources,
        double fps,
        double referenceHz) {
      this(region, video, sources, fps, referenceHz, false);
    }
  }

  @Override
  public String name() {
    return "vipl";
  }

  @Override
  public String description() {
    return "VIPL-HR: 107 subjects, nine scenarios and several cameras, with its five folds";
  }

  @Override
  public Settings defaults() {
    return new Settings(RegionSettings.FACE, "*", List.of(1, 2, 3), 0, 60);
  }

  @Override
  public String layout() {
    return "pN/vK/sourceM/ with video.avi, wave.csv, gt_HR.csv and, except for source 2, time.txt";
  }

  @Override
  public Dataset open(Path root, Settings settings) {
    List<FileRecording> recordings = new ArrayList<>();
    int others = 0;
    for (FolderEntries folder : FolderEntries.search(root, folder -> place(folder).matches())) {
      Matcher place = place(folder);
      if (place.matches() && settings.sources().contains(Integer.valueOf(place.group(4)))) {
        recordings.add(recording(folder, place, settings));
      } else {
        others++;
      }
    }
    List<String> notes = new ArrayList<>();
    if (others > 0) {
      notes.add(others + " recordings are not counted, because 'sources' is " + settings.sources());
    }
    String expected =
        others > 0 ? "a folder of one of the 'sources' " + settings.sources() : layout();
    return new FoundRecordings(root, expected, 4, recordings).dataset(FOLDS, notes);
  }

  private static Matcher place(FolderEntries folder) {
    String path = folder.nameAbove(2) + "/" + folder.nameAbove(1) + "/" + folder.name();
    return PLACE.matcher(path.toLowerCase(Locale.ROOT));
  }

  private static FileRecording recording(FolderEntries folder, Matcher place, Settings settings) {
    Map<String, String> tags =
        Map.of("scenario", place.group(2), "device", "source" + place.group(4));
    ViplRecording files = new ViplRecording(folder, place.group(4).equals("2"), settings);
    return new FileRecording(
        place.group().replace('/', '-'),
        place.group(1),
        folder.path(),
        atSeconds -> tags,
        new Lazy<>(files::source),
        files.labelFiles(),
        settings.inverted() + " " + settings.referenceHz(),
        traces -> PulseFile.invertedIf(settings.inverted(), files.reference()));
  }
}
