package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.regions.Skin;

/** COHFACE: four compressed videos of each subject, under a lamp and in daylight. */
public final class CohfaceAdapter implements DatasetAdapter<CohfaceAdapter.Settings> {
  private static final String LABELS = "data.hdf5";
  private static final String VIDEO = "data.avi";
  private static final Pattern PLACE = Pattern.compile("\\d{1,3}/[0-3]");

  /** The spec's settings for this layout. */
  public record Settings(
      @Setting("Where the skin is.") RegionSettings region,
      @Setting("The video's file name, with * and ? as wildcards.") String video,
      @Setting("Whether the reference's values fall when blood volume rises, as raw counts do.")
          boolean inverted) {}

  @Override
  public String name() {
    return "cohface";
  }

  @Override
  public String description() {
    return "COHFACE: compressed video in two lights, with its official split";
  }

  @Override
  public Settings defaults() {
    return new Settings(RegionSettings.FACE, "*", false);
  }

  @Override
  public String layout() {
    return "<subject>/<0 to 3>/ with data.avi and data.hdf5";
  }

  @Override
  public Dataset open(Path root, Settings settings) {
    List<FileRecording> recordings =
        FolderEntries.search(root, CohfaceAdapter::isRecording).stream()
            .map(folder -> recording(folder, settings))
            .toList();
    Dataset found =
        new FoundRecordings(root, layout(), 2, recordings).dataset(List.of(), List.of());
    try {
      CohfaceSplit split = CohfaceSplit.under(root);
      List<List<String>> folds = split.test().isEmpty() ? List.of() : List.of(split.test());
      return new Dataset(found.recordings(), found.synthetic(), folds, List.of(), split.dev());
    } catch (InputException e) {
      // Any other split can still be used.
      List<String> notes = List.of("the official split cannot be read: " + e.getMessage());
      return new Dataset(found.recordings(), found.synthetic(), List.of(), notes);
    }
  }

  /** A wrapping folder may have a number for a name, as a subject has. */
  private static boolean isRecording(FolderEntries folder) {
    return folder.file(LABELS).isPresent()
        || (PLACE.matcher(folder.nameAbove(1) + "/" + folder.name()).matches()
            && (folder.folders().isEmpty() || folder.file(VIDEO).isPresent()));
  }

  private static FileRecording recording(FolderEntries folder, Settings settings) {
    Supplier<Map<String, String>> tags =
        new Lazy<>(() -> folder.file(LABELS).map(CohfaceLabels::tags).orElse(Map.of()));
    return new FileRecording(
        folder.nameAbove(1) + "-" + folder.name(),
        folder.nameAbove(1),
        folder.path(),
        atSeconds -> tags.get(),
        () -> {
          if (tags.get().isEmpty()) {
            // Says why, if the labels are broken, before a filter on tags can pass over the
            // recording.
            CohfaceLabels.reference(folder.require(LABELS));
          }
          return VideoSource.video(
              folder.video(settings.video(), VIDEO), 0, settings.region(), Skin.FACE);
        },
        folder.file(LABELS).stream().toList(),
        String.valueOf(settings.inverted()),
        traces ->
            LabelOrigin.shared(
                PulseFile.invertedIf(
                    settings.inverted(), CohfaceLabels.reference(folder.require(LABELS))),
                0,
                traces));
  }
}
