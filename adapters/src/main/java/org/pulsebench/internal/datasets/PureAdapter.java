package org.pulsebench.internal.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.regions.RegionSettings;

/** PURE: folders of timestamped frames, each with a JSON file from the oximeter. */
public final class PureAdapter implements DatasetAdapter<PureAdapter.Settings> {
  private static final Pattern ID = Pattern.compile("\\d\\d-\\d\\d");
  private static final String JSON = ".json";

  /** It was never published, and copies of the dataset often keep its empty folder. */
  private static final String UNPUBLISHED = "06-02";

  private static final Map<String, String> TASKS =
      Map.of(
          "01", "steady",
          "02", "talking",
          "03", "slow-translation",
          "04", "fast-translation",
          "05", "small-rotation",
          "06", "medium-rotation");

  /** The spec's settings for this layout. */
  public record Settings(@Setting("Where the skin is.") RegionSettings region) {}

  @Override
  public String name() {
    return "pure";
  }

  @Override
  public String description() {
    return "PURE: ten subjects in six kinds of head motion";
  }

  @Override
  public Settings defaults() {
    return new Settings(RegionSettings.FACE);
  }

  @Override
  public String layout() {
    return "folders such as 01-01/ of Image<nanoseconds>.png, with 01-01.json in, beside or above each";
  }

  @Override
  public Dataset open(Path root, Settings settings) {
    List<PureRecording> found = new ArrayList<>();
    for (FolderEntries folder :
        FolderEntries.search(
            root, folder -> isId(folder.name()) || ids(folder).findAny().isPresent())) {
      if (isId(folder.name())) {
        found.add(inOwnFolder(folder, besideIt(folder)));
      } else {
        ids(folder).forEach(id -> found.add(among(folder, id)));
      }
    }
    boolean skipped = found.removeIf(one -> one.id().equals(UNPUBLISHED) && one.isEmpty());
    return new FoundRecordings(
            root, layout(), 2, found.stream().map(one -> recording(one, settings)).toList())
        .dataset(
            List.of(List.of("02", "03", "10")),
            skipped
                ? List.of(
                    UNPUBLISHED + " has no frames, as in the published dataset, and is not counted")
                : List.of());
  }

  private static boolean isId(String name) {
    return ID.matcher(name).matches();
  }

  /** The recordings that a folder has a subfolder or a JSON file for. */
  private static Stream<String> ids(FolderEntries folder) {
    return Stream.concat(
            folder.folders().stream().map(FolderEntries::name),
            folder.matching("??-??" + JSON).stream()
                .map(file -> FolderEntries.name(file).substring(0, 5)))
        .filter(PureAdapter::isId)
        .distinct();
  }

  private static PureRecording among(FolderEntries parent, String id) {
    Path labels = parent.file(id + JSON).orElse(parent.path().resolve(id + JSON));
    Path own = parent.path().resolve(id);
    return Files.isDirectory(own) && Files.isReadable(own)
        ? inOwnFolder(FolderEntries.list(own), labels)
        : new PureRecording(id, parent.path(), labels, true);
  }

  private static Path besideIt(FolderEntries folder) {
    return folder.path().toAbsolutePath().normalize().resolveSibling(folder.name() + JSON);
  }

  private static PureRecording inOwnFolder(FolderEntries folder, Path labelsBeside) {
    String id = folder.name();
    Path nested = folder.path().resolve(id);
    Path frames = Files.isDirectory(nested) ? nested : folder.path();
    Path labels =
        Stream.concat(
                folder.file(id + JSON).stream(), Stream.of(frames.resolve(id + JSON), labelsBeside))
            .filter(Files::isRegularFile)
            .findFirst()
            .orElse(folder.path().resolve(id + JSON));
    return new PureRecording(id, frames, labels, false);
  }

  private static FileRecording recording(PureRecording found, Settings settings) {
    String task = found.id().substring(3);
    Map<String, String> tags = Map.of("task", TASKS.getOrDefault(task, task));
    return new FileRecording(
        found.id(),
        found.id().substring(0, 2),
        found.folder(),
        atSeconds -> tags,
        () -> found.source(settings.region()),
        List.of(found.labels()),
        "",
        traces -> found.reference());
  }
}
