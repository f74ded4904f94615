package org.pulsebench.internal.datasets;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Setting;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.capture.CameraLog;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.regions.Skin;
import org.pulsebench.internal.video.Footage;

/**
 * Palm video with a contact pulse. The dataset is not public, so the layout is this project's own.
 */
public final class PalmWristAdapter implements DatasetAdapter<PalmWristAdapter.Settings> {
  private static final double CAMERA_FPS = 100;

  /** The spec's settings for this layout. */
  public record Settings(
      @Setting("Where the skin is.") RegionSettings region,
      @Setting("The video's file name, with * and ? as wildcards.") String video,
      @Setting("The pulse table's file name, with * and ? as wildcards.") String reference,
      @Setting("The sensor of a two-channel capture that is the reference.") Channel channel,
      @Setting(
              "Whether a plain table's values fall when blood volume rises; a capture says so itself.")
          boolean inverted,
      @Setting(
              value =
                  "The frame rate; 0 uses the footage's own times, and 100 for frames without any.",
              min = 0,
              max = 1000)
          double fps,
      @Setting(value = "The sampling rate of a pulse table without times.", min = 1, max = 20_000)
          double referenceHz) {}

  /** Where a contact sensor sits. */
  public enum Channel {
    WRIST,
    PALM
  }

  @Override
  public String name() {
    return "palm-wrist";
  }

  @Override
  public String description() {
    return "Palm video in green light, with a contact pulse from the wrist";
  }

  @Override
  public Settings defaults() {
    return new Settings(RegionSettings.PALM, "*", "ppg.csv", Channel.WRIST, false, 0, 100);
  }

  @Override
  public String layout() {
    return "<subject>/<clip>/ with one video or folder of frames, and ppg.csv";
  }

  @Override
  public Dataset open(Path root, Settings settings) {
    Predicate<FolderEntries> holdsFiles =
        folder ->
            !folder.videos(settings.video()).isEmpty()
                || !folder.matching(settings.reference()).isEmpty();
    List<FileRecording> recordings =
        FreeNames.search(root, true, holdsFiles).stream()
            .map(folder -> recording(folder, settings))
            .toList();
    Dataset found =
        new FoundRecordings(root, layout(), 2, recordings).dataset(List.of(), List.of());
    boolean simulated = recordings.stream().anyMatch(recording -> isSimulated(recording.folder()));
    return new Dataset(
        found.recordings(), found.synthetic() || simulated, List.of(), found.notes());
  }

  private static boolean isSimulated(Path clip) {
    try {
      return CameraLog.in(clip).filter(log -> log.mode().simulated()).isPresent();
    } catch (InputException | UncheckedIOException e) {
      // That one recording gives the reason when it is read.
      return false;
    }
  }

  private static List<String> cameraNotes(Path clip, Settings settings) {
    List<String> notes = new ArrayList<>();
    CameraLog.in(clip)
        .ifPresent(
            log -> {
              notes.addAll(log.warnings());
              if (settings.fps() > 0) {
                notes.add(
                    "fps replaces the frame times that the rig recorded, so the video drifts from the sensors; leave it at 0");
              }
            });
    return notes;
  }

  private static FileRecording recording(FolderEntries folder, Settings settings) {
    List<Path> tables = folder.matching(settings.reference());
    return new FileRecording(
        folder.nameAbove(1) + "-" + folder.name(),
        folder.nameAbove(1),
        folder.path(),
        atSeconds -> Map.of(),
        () -> source(folder, settings),
        Stream.concat(tables.stream(), Stream.of(folder.path().resolve(CameraLog.NAME))).toList(),
        settings.channel()
            + " "
            + settings.inverted()
            + " "
            + settings.referenceHz()
            + " "
            + settings.fps(),
        traces ->
            LabelOrigin.unknown(
                    PalmPulse.read(
                        folder.only(tables, "reference", settings.reference()), settings),
                    traces)
                .noting(cameraNotes(folder.path(), settings)));
  }

  private static TraceSource source(FolderEntries clip, Settings settings) {
    List<Path> videos = clip.videos(settings.video());
    if (!videos.isEmpty()) {
      Path file = clip.only(videos, "video", settings.video());
      VideoSource video = VideoSource.video(file, settings.fps(), settings.region(), Skin.PALM);
      boolean captured =
          file.endsWith(CameraLog.VIDEO_NAME) && clip.file(CameraLog.NAME).isPresent();
      return captured ? video.then("captured", PalmWristAdapter::withoutRateDispute) : video;
    }
    Path frames = frameFolder(clip);
    boolean timed = settings.fps() > 0 || FrameNames.areTimed(Footage.imagesIn(frames));
    return VideoSource.frames(
        frames, timed ? settings.fps() : CAMERA_FPS, settings.region(), Skin.PALM);
  }

  /** Dropped frames lower the mean rate below the header's, and the capture has counted them. */
  private static Traces withoutRateDispute(Traces traces) {
    return new Traces(
        traces.timesSeconds(),
        traces.tracked(),
        traces.regions(),
        traces.columns(),
        traces.notes().stream().filter(note -> !note.contains("header says")).toList());
  }

  /** One picture alone is a preview or a plot, and no footage. */
  private static Path frameFolder(FolderEntries clip) {
    List<Path> folders =
        Stream.concat(Stream.of(clip), clip.children())
            .filter(folder -> folder.files().stream().filter(Footage::isImage).count() > 1)
            .map(FolderEntries::path)
            .toList();
    if (folders.size() != 1) {
      throw new InputException(
          clip.path(),
          folders.isEmpty() ? "holds no video and no frames" : "holds several folders of frames");
    }
    return folders.get(0);
  }
}
