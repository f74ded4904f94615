package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.regions.Skin;

/** BSIPL-RPPG. The dataset is not public, so the layout is this project's own. */
public final class BsiplAdapter implements DatasetAdapter<BsiplAdapter.Settings> {
  /** The spec's settings for this layout. */
  public record Settings(
      @Setting("Where the skin is.") RegionSettings region,
      @Setting("The video's file name, with * and ? as wildcards.") String video,
      @Setting("The pulse table's file name, with * and ? as wildcards.") String reference,
      @Setting(value = "The frame rate; 0 uses the video's own times.", min = 0, max = 1000)
          double fps,
      @Setting(value = "The sampling rate of a pulse table without times.", min = 1, max = 20_000)
          double referenceHz,
      @Setting(value = "How long subjects sit still before they move their heads.", min = 0)
          double stillSeconds,
      @Setting("Whether the reference's values fall when blood volume rises, as raw counts do.")
          boolean inverted) {
    public Settings(
        RegionSettings region,
        String video,
        String reference,
        double fps,
        double referenceHz,
        double stillSeconds) {
      this(region, video, reference, fps, referenceHz, stillSeconds, false);
    }
  }

  @Override
  public String name() {
    return "bsipl";
  }

  @Override
  public String description() {
    return "BSIPL-RPPG: each subject still, then moving";
  }

  @Override
  public Settings defaults() {
    return new Settings(RegionSettings.FACE, "*", "*.csv", 0, 60, 120);
  }

  @Override
  public String layout() {
    return "a folder for each subject, with one video and one CSV file of the pulse";
  }

  @Override
  public Dataset open(Path root, Settings settings) {
    Predicate<FolderEntries> holdsFiles =
        folder ->
            !folder.videos(settings.video()).isEmpty()
                || (FreeNames.isNumbered(folder)
                    && !folder.matching(settings.reference()).isEmpty());
    List<FileRecording> recordings =
        FreeNames.search(root, false, holdsFiles).stream()
            .map(folder -> recording(folder, settings))
            .toList();
    return new FoundRecordings(root, layout(), 1, recordings).dataset(List.of(), List.of());
  }

  private static FileRecording recording(FolderEntries folder, Settings settings) {
    List<Path> tables = folder.matching(settings.reference());
    return new FileRecording(
        folder.name(),
        folder.name(),
        folder.path(),
        atSeconds -> Map.of("motion", atSeconds < settings.stillSeconds() ? "still" : "moving"),
        () ->
            VideoSource.video(
                folder.only(folder.videos(settings.video()), "video", settings.video()),
                settings.fps(),
                settings.region(),
                Skin.FACE),
        tables,
        settings.inverted() + " " + settings.referenceHz(),
        traces ->
            LabelOrigin.unknown(
                PulseFile.invertedIf(
                    settings.inverted(),
                    PulseFile.read(
                        folder.only(tables, "reference", settings.reference()),
                        settings.referenceHz())),
                traces));
  }
}
