package org.pulsebench.internal.datasets;

import java.util.HashSet;
import java.util.List;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.function.Predicate;
import java.util.Set;
/** Finds recordings in a layout whose folders may be called anything. */
final class FreeNames {
  private static final Pattern NUMBERED = Pattern.compile("\\d");

  private FreeNames() {}

  /**
   * The innermost folders that hold a recording's files, and the numbered folders beside them,
   * which have lost theirs.
   */
  static List<Folder> search(Path root, Predicate<Folder> holdsFiles) {
    Predicate<Folder> innermost = folder -> holdsFiles.test(folder) && !anyBelow(folder, holdsFiles);
    List<Folder> found = Folder.search(root, innermost);
    Set<Path> parents = new HashSet<>();
    found.forEach(folder -> parents.add(folder.path().getParent()));
    return Folder.search(
        root,
        folder ->
            innermost.test(folder)
                || (parents.contains(folder.path().getParent()) && isNumbered(folder) && !anyBelow(folder, holdsFiles)));
  }

  static boolean isNumbered(Folder folder) {
    return NUMBERED.matcher(folder.name()).find();
  }

  private static boolean anyBelow(Folder folder, Predicate<Folder> holdsFiles) {
    return !folder.folders().isEmpty()
        && !Folder.search(folder.path(), inner -> !inner.path().equals(folder.path()) && holdsFiles.test(inner)).isEmpty();
  }
}
