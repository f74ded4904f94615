package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.tables.TextFile;

/** The subjects that COHFACE's own {@code protocols/all} tests on, and develops on. */
record CohfaceSplit(List<String> test, List<String> dev) {
  private static final Pattern LINE =
      Pattern.compile("(?:.*/)?(\\d+)/\\d+(?:/data(?:\\.\\w+)?)?/?");

  /** Empty if the download lacks the protocols. */
  static CohfaceSplit under(Path root) {
    List<FolderEntries> found =
        FolderEntries.search(
            root,
            folder ->
                folder.name().equalsIgnoreCase("all")
                    && folder.nameAbove(1).equalsIgnoreCase("protocols"));
    if (found.isEmpty()) {
      return new CohfaceSplit(List.of(), List.of());
    }
    FolderEntries lists = found.get(0);
    List<String> test = subjects(lists.require("test.txt"));
    List<String> dev = lists.file("dev.txt").map(CohfaceSplit::subjects).orElse(List.of());
    List<String> train = lists.file("train.txt").map(CohfaceSplit::subjects).orElse(List.of());
    Optional<String> both = train.stream().filter(test::contains).findFirst();
    if (both.isPresent()) {
      throw new InputException(
          lists.path(), "subject " + both.get() + " is in train.txt and in test.txt");
    }
    return new CohfaceSplit(test, dev.stream().filter(id -> !test.contains(id)).toList());
  }

  private static List<String> subjects(Path file) {
    List<String> lines = TextFile.read(file, 1 << 20).lines().toList();
    Set<String> subjects = new LinkedHashSet<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip().replace('\\', '/');
      Matcher named = LINE.matcher(line);
      if (named.matches()) {
        subjects.add(named.group(1));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        throw new InputException(file, i + 1, "expected a recording, such as 1/0/data");
      }
    }
    return List.copyOf(subjects);
  }
}
