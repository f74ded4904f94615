package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Setting;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.regions.Skin;

/** UBFC-rPPG, in both of its parts. */
public final class UbfcAdapter implements DatasetAdapter<UbfcAdapter.Settings> {
  private static final String FIRST_LABELS = "gtdump.xmp";
  private static final String SECOND_LABELS = "ground_truth.txt";
  private static final Pattern FIRST_NAME = Pattern.compile("(?i)\\d+-gt|after-exercise");
  private static final Pattern SECOND_NAME = Pattern.compile("(?i)subject\\d+");

  /** The last 12 of DATASET_2, which the papers test on. */
  private static final List<String> TEST_SUBJECTS =
      IntStream.rangeClosed(38, 49).mapToObj(number -> "subject" + number).toList();

  /** The spec's settings for this layout. */
  public record Settings(
      @Setting("Where the skin is.") RegionSettings region,
      @Setting("The video's file name, with * and ? as wildcards.") String video,
      @Setting(
              "What times DATASET_2's frames and labels: the label file, or the video's even rate.")
          Clock clock,
      @Setting("Whether the reference's values fall when blood volume rises, as raw counts do.")
          boolean inverted) {
    public Settings(RegionSettings region, String video, Clock clock) {
      this(region, video, clock, false);
    }
  }

  /** The two clocks of a DATASET_2 recording. */
  public enum Clock {
    LABELS,
    VIDEO
  }

  @Override
  public String name() {
    return "ubfc";
  }

  @Override
  public String description() {
    return "UBFC-rPPG, DATASET_1 and DATASET_2";
  }

  @Override
  public Settings defaults() {
    return new Settings(RegionSettings.FACE, "*", Clock.LABELS);
  }

  @Override
  public String layout() {
    return "subjectN/ with a video and ground_truth.txt (DATASET_2), or folders with a video and"
        + " gtdump.xmp (DATASET_1)";
  }

  @Override
  public Dataset open(Path root, Settings settings) {
    List<FolderEntries> folders = FolderEntries.search(root, UbfcAdapter::isRecording);
    long firstPart = folders.stream().filter(UbfcAdapter::isFirstPart).count();
    boolean both = firstPart > 0 && firstPart < folders.size();
    List<FileRecording> recordings =
        folders.stream().map(folder -> recording(folder, settings, both)).toList();
    return new FoundRecordings(root, layout(), 1, recordings)
        .dataset(
            firstPart == folders.size() ? List.of() : List.of(TEST_SUBJECTS),
            both
                ? List.of("holds DATASET_1 as well as DATASET_2; the papers use DATASET_2 alone")
                : List.of());
  }

  private static boolean isRecording(FolderEntries folder) {
    boolean named =
        FIRST_NAME.matcher(folder.name()).matches() || SECOND_NAME.matcher(folder.name()).matches();
    // Unpacking subject1.zip into a folder of its own gives subject1/subject1.
    return hasLabels(folder) || (named && folder.children().noneMatch(UbfcAdapter::hasLabels));
  }

  private static boolean hasLabels(FolderEntries folder) {
    return folder.file(FIRST_LABELS).isPresent() || folder.file(SECOND_LABELS).isPresent();
  }

  private static boolean isFirstPart(FolderEntries folder) {
    return folder.file(SECOND_LABELS).isEmpty()
        && (hasLabels(folder) || FIRST_NAME.matcher(folder.name()).matches());
  }

  private static FileRecording recording(FolderEntries folder, Settings settings, boolean tagPart) {
    boolean first = isFirstPart(folder);
    Map<String, String> tags =
        tagPart ? Map.of("part", first ? "DATASET_1" : "DATASET_2") : Map.of();
    return new FileRecording(
        folder.name(),
        folder.name(),
        folder.path(),
        atSeconds -> tags,
        // Planning asks for the source several times, and it takes the labels to describe it.
        new Lazy<>(() -> source(folder, settings, first)),
        folder.file(first ? FIRST_LABELS : SECOND_LABELS).stream().toList(),
        settings.inverted() + " " + settings.clock(),
        traces ->
            PulseFile.invertedIf(
                settings.inverted(),
                first
                    ? LabelOrigin.unknown(
                        UbfcLabels.ofDump(folder.require(FIRST_LABELS)).reference(), traces)
                    : secondReference(folder, settings, traces)));
  }

  private static TraceSource source(FolderEntries folder, Settings settings, boolean first) {
    VideoSource video =
        VideoSource.video(
            folder.video(settings.video(), "vid.avi"), 0, settings.region(), Skin.FACE);
    if (first || settings.clock() == Clock.VIDEO) {
      return video;
    }
    UbfcLabels labels;
    try {
      labels = UbfcLabels.ofRows(folder.require(SECOND_LABELS));
    } catch (InputException e) {
      // The video is sound, and reading the reference will name the fault.
      return video;
    }
    return video.then(new Hasher().add(labels.seconds()).hex(), labels::timeFrames);
  }

  private static Reference secondReference(FolderEntries folder, Settings settings, Traces traces) {
    UbfcLabels labels = UbfcLabels.ofRows(folder.require(SECOND_LABELS));
    return (settings.clock() == Clock.VIDEO ? labels.atFrameTimes(traces) : labels).reference();
  }
}
