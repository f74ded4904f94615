package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.regions.Skin;
import org.pulsebench.internal.video.Footage;

/** UBFC-Phys: three tasks for each subject, with the pulse from a wristband. */
public final class UbfcPhysAdapter implements DatasetAdapter<UbfcPhysAdapter.Settings> {
  private static final Pattern FILE = Pattern.compile("(?i)(?:vid|bvp)_s(\\d+)_T([1-3])\\..+");
  private static final Pattern SUBJECT = Pattern.compile("(?i)s(\\d+)");
  private static final List<String> TASKS = List.of("rest", "speech", "arithmetic");
  private static final double WRISTBAND_HZ = 64;

  /** The spec's settings for this layout. */
  public record Settings(
      @Setting("Where the skin is.") RegionSettings region,
      @Setting("Whether the reference's values fall when blood volume rises, as raw counts do.")
          boolean inverted) {}

  private record Session(String subject, int task) {}

  @Override
  public String name() {
    return "ubfc-phys";
  }

  @Override
  public String description() {
    return "UBFC-Phys: rest, speech and arithmetic, with the pulse from a wristband";
  }

  @Override
  public Settings defaults() {
    return new Settings(RegionSettings.FACE, false);
  }

  @Override
  public String layout() {
    return "sN/ with vid_sN_TK.avi and bvp_sN_TK.csv, for the tasks K = 1 to 3";
  }

  @Override
  public Dataset open(Path root, Settings settings) {
    List<FileRecording> recordings = new ArrayList<>();
    for (FolderEntries folder : FolderEntries.subjects(root, SUBJECT, FILE)) {
      List<Session> sessions =
          folder.names(FILE).stream()
              .map(name -> new Session("s" + name.group(1), Integer.parseInt(name.group(2))))
              .distinct()
              .toList();
      if (sessions.isEmpty()) {
        sessions = List.of(new Session(folder.name().toLowerCase(Locale.ROOT), 1));
      }
      sessions.forEach(session -> recordings.add(recording(folder, session, settings)));
    }
    return new FoundRecordings(root, layout(), 1, recordings).dataset(List.of(), List.of());
  }

  private static FileRecording recording(FolderEntries folder, Session session, Settings settings) {
    String id = session.subject() + "_T" + session.task();
    String label = "bvp_" + id + ".csv";
    Map<String, String> tags = Map.of("task", TASKS.get(session.task() - 1));
    return new FileRecording(
        id,
        session.subject(),
        folder.path(),
        atSeconds -> tags,
        () -> VideoSource.video(video(folder, "vid_" + id), 0, settings.region(), Skin.FACE),
        folder.file(label).stream().toList(),
        String.valueOf(settings.inverted()),
        traces ->
            LabelOrigin.firstSample(
                PulseFile.invertedIf(
                    settings.inverted(), PulseFile.read(folder.require(label), WRISTBAND_HZ))));
  }

  /** The published file, or else a copy in another format. */
  private static Path video(FolderEntries folder, String stem) {
    return folder
        .file(stem + ".avi")
        .or(() -> folder.matching(stem + ".*").stream().filter(Footage::isVideo).findFirst())
        .orElseGet(() -> folder.require(stem + ".avi"));
  }
}
