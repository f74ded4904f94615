package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds recordings in a layout whose folders may be called anything. */
final class FreeNames {
  private static final Pattern NUMBERED = Pattern.compile("\\d");

  private FreeNames() {}

  /**
   * The innermost folders that hold a recording's files, and the numbered folders beside them,
   * which have lost theirs.
   *
   * @param nested whether recordings lie in subjects' folders, so that cousins count as well
   */
  static List<FolderEntries> search(
      Path root, boolean nested, Predicate<FolderEntries> holdsFiles) {
    Predicate<FolderEntries> innermost =
        folder -> holdsFiles.test(folder) && !anyBelow(folder, holdsFiles);
    List<FolderEntries> found = FolderEntries.search(root, innermost);
    Set<Path> parents = found.stream().map(folder -> above(folder, 1)).collect(Collectors.toSet());
    Set<Path> grandparents =
        found.stream().map(folder -> above(folder, 2)).collect(Collectors.toSet());
    Predicate<FolderEntries> beside =
        folder ->
            parents.contains(above(folder, 1))
                || (nested
                    && grandparents.contains(above(folder, 2))
                    && NUMBERED.matcher(folder.nameAbove(1)).find());
    return FolderEntries.search(
        root,
        folder ->
            innermost.test(folder)
                || (beside.test(folder) && isNumbered(folder) && !anyBelow(folder, holdsFiles)));
  }

  private static Path above(FolderEntries folder, int levels) {
    return folder.path().toAbsolutePath().resolve("../".repeat(levels)).normalize();
  }

  static boolean isNumbered(FolderEntries folder) {
    return NUMBERED.matcher(folder.name()).find();
  }

  private static boolean anyBelow(FolderEntries folder, Predicate<FolderEntries> holdsFiles) {
    return !folder.folders().isEmpty()
        && !FolderEntries.search(
                folder.path(),
                inner -> !inner.path().equals(folder.path()) && holdsFiles.test(inner))
            .isEmpty();
  }
}
