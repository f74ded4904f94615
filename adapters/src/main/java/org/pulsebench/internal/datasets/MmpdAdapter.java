package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.regions.RegionSettings;

/** MMPD and mini-MMPD: one MAT file a recording, with its video, pulse and conditions. */
public final class MmpdAdapter implements DatasetAdapter<MmpdAdapter.Settings> {
  /** A browser's unfinished download counts, so that it is named as broken. */
  private static final Pattern FILE =
      Pattern.compile("(?i)(p(\\d+)_\\d+)\\.mat(\\.(part|partial|crdownload|download))?");

  private static final Pattern SUBJECT = Pattern.compile("(?i)subject(\\d+)");
  private static final String MISLABELLED = "p24_0";

  /** The spec's settings for this layout. */
  public record Settings(
      @Setting("Where the skin is.") RegionSettings region,
      @Setting("Whether the reference's values fall when blood volume rises, as raw counts do.")
          boolean inverted) {}

  @Override
  public String name() {
    return "mmpd";
  }

  @Override
  public String description() {
    return "MMPD and mini-MMPD: skin colours, lights and motions, filmed by a phone";
  }

  @Override
  public Settings defaults() {
    return new Settings(RegionSettings.FACE, false);
  }

  @Override
  public String layout() {
    return "subjectN/ with files pN_K.mat";
  }

  @Override
  public Dataset open(Path root, Settings settings) {
    List<FileRecording> recordings = new ArrayList<>();
    for (FolderEntries folder : FolderEntries.subjects(root, SUBJECT, FILE)) {
      Map<String, String> subjects = new TreeMap<>();
      folder
          .names(FILE)
          .forEach(name -> subjects.put(name.group(1).toLowerCase(Locale.ROOT), name.group(2)));
      Matcher subject = SUBJECT.matcher(folder.name());
      if (subjects.isEmpty() && subject.matches()) {
        subjects.put("p" + subject.group(1) + "_0", subject.group(1));
      }
      subjects.forEach((id, number) -> recordings.add(recording(folder, id, number, settings)));
    }
    List<String> notes =
        recordings.stream().anyMatch(recording -> recording.id().equals(MISLABELLED))
            ? List.of(MISLABELLED + " carries another person's tags in some copies of MMPD")
            : List.of();
    return new FoundRecordings(root, layout(), 1, recordings).dataset(List.of(), notes);
  }

  private static FileRecording recording(
      FolderEntries folder, String id, String subject, Settings settings) {
    Path path = folder.file(id + ".mat").orElse(folder.path().resolve(id + ".mat"));
    MmpdFile file = new MmpdFile(path);
    Supplier<Map<String, String>> tags = new Lazy<>(file::tags);
    return new FileRecording(
        id,
        "subject" + subject,
        folder.path(),
        atSeconds -> tags.get(),
        new Lazy<>(() -> file.source(settings.region())),
        List.of(path),
        String.valueOf(settings.inverted()),
        traces -> PulseFile.invertedIf(settings.inverted(), file.reference()));
  }
}
