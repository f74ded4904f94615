package org.pulsebench.internal.datasets;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.text.NaturalOrder;
import org.pulsebench.internal.video.Footage;

/**
 * A folder's entries in natural order, without the litter of file managers and archivers.
 *
 * @param files everything that is not a folder
 */
record FolderEntries(Path path, List<Path> files, List<Path> folders) {
  /** Enough for the deepest layout inside a few wrapping folders. */
  private static final int MAX_DEPTH = 7;

  /** Far more than any dataset has, so that a mistaken path such as "/" ends soon. */
  private static final int MAX_FOLDERS = 100_000;

  private static final Set<String> LITTER =
      Set.of(
          "__macosx",
          "thumbs.db",
          "desktop.ini",
          "@eadir",
          "$recycle.bin",
          "lost+found",
          "system volume information");

  static FolderEntries list(Path path) {
    if (!Files.isDirectory(path)) {
      throw new InputException(
          path, Files.exists(path) ? "is a file, not a folder" : "no such folder");
    }
    List<Path> files = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    try (DirectoryStream<Path> entries =
        Files.newDirectoryStream(path, entry -> !isLitter(entry))) {
      for (Path entry : entries) {
        // Frames come by the thousand, and asking the disk about each would slow the listing.
        (!Footage.isImage(entry) && Files.isDirectory(entry) ? folders : files).add(entry);
      }
    } catch (IOException e) {
      throw new InputException(path, "cannot be listed: " + IoFailure.reason(e));
    } catch (DirectoryIteratorException e) {
      throw IoFailure.of("list", path, Objects.requireNonNull(e.getCause()));
    }
    Comparator<Path> order = Comparator.comparing(FolderEntries::name, NaturalOrder.TEXT);
    files.sort(order);
    folders.sort(order);
    return new FolderEntries(path, files, folders);
  }

  /**
   * The folders at or under a root that pass a test, which are not searched further. One that
   * cannot be listed counts as empty, so that its name alone may still make it a recording.
   */
  static List<FolderEntries> search(Path root, Predicate<FolderEntries> wanted) {
    List<FolderEntries> found = new ArrayList<>();
    List<FolderEntries> level = List.of(list(root));
    int visited = 0;
    for (int depth = 0; depth <= MAX_DEPTH; depth++) {
      List<FolderEntries> next = new ArrayList<>();
      for (FolderEntries folder : level) {
        if (wanted.test(folder)) {
          found.add(folder);
        } else if (depth < MAX_DEPTH) {
          visited += folder.folders.size();
          if (visited > MAX_FOLDERS) {
            throw new InputException(
                root, "holds more than the limit of " + MAX_FOLDERS + " folders");
          }
          folder.children().forEach(next::add);
        }
      }
      level = next;
    }
    return found;
  }

  /** The folders that hold files of a pattern, and subjects' folders that have lost theirs. */
  static List<FolderEntries> subjects(Path root, Pattern folderName, Pattern fileName) {
    Predicate<FolderEntries> holdsFiles = folder -> !folder.names(fileName).isEmpty();
    // Unpacking s1.zip into a folder of its own gives s1/s1.
    return search(
        root,
        holdsFiles.or(
            folder ->
                folderName.matcher(folder.name()).matches()
                    && search(folder.path(), holdsFiles).isEmpty()));
  }

  /** The file names that match a pattern. */
  List<Matcher> names(Pattern pattern) {
    return files.stream()
        .map(file -> pattern.matcher(name(file)))
        .filter(Matcher::matches)
        .toList();
  }

  /** The subfolders, except links that lead back up. */
  Stream<FolderEntries> children() {
    return folders.stream().filter(child -> !leadsBack(child)).map(FolderEntries::listOrEmpty);
  }

  private boolean leadsBack(Path child) {
    try {
      return Files.isSymbolicLink(child) && path.toRealPath().startsWith(child.toRealPath());
    } catch (IOException e) {
      throw IoFailure.of("follow", child, e);
    }
  }

  private static FolderEntries listOrEmpty(Path path) {
    return Files.isReadable(path) ? list(path) : new FolderEntries(path, List.of(), List.of());
  }

  private static boolean isLitter(Path entry) {
    String name = name(entry).toLowerCase(Locale.ROOT);
    return name.startsWith(".") || name.startsWith("~$") || LITTER.contains(name);
  }

  static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  String name() {
    return nameAbove(0);
  }

  /** The name of the folder so many levels up, even above the path that the user gave. */
  String nameAbove(int levels) {
    Path whole = path.toAbsolutePath().normalize();
    int index = whole.getNameCount() - 1 - levels;
    return index < 0 ? "" : whole.getName(index).toString();
  }

  /** The file of a name, in any letter case. A workbook stands in for a CSV file. */
  Optional<Path> file(String name) {
    return files.stream()
        .filter(file -> name(file).equalsIgnoreCase(name))
        .findFirst()
        .or(() -> asWorkbook(name).flatMap(this::file));
  }

  private static Optional<String> asWorkbook(String name) {
    return name.endsWith(".csv")
        ? Optional.of(name.replaceFirst("csv$", "xlsx"))
        : Optional.empty();
  }

  Path require(String name) {
    return file(name).orElseThrow(() -> new InputException(path.resolve(name), absence()));
  }

  private String absence() {
    return Files.isReadable(path)
        ? "no such file"
        : "its folder cannot be listed: permission denied";
  }

  /** The files that match a pattern, where * is any text and ? any character, in any case. */
  List<Path> matching(String pattern) {
    String regex = Pattern.quote(pattern).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    Predicate<String> matches = Pattern.compile(regex, Pattern.CASE_INSENSITIVE).asMatchPredicate();
    List<Path> found = files.stream().filter(file -> matches.test(name(file))).toList();
    return found.isEmpty() ? asWorkbook(pattern).map(this::matching).orElse(found) : found;
  }

  /** The videos that match a pattern; "*" takes them by their extension. */
  List<Path> videos(String pattern) {
    if (!pattern.equals("*")) {
      return matching(pattern);
    }
    // A bare stream is often left beside the video that was made from it.
    List<Path> videos = files.stream().filter(Footage::isVideo).toList();
    return videos.isEmpty() ? files.stream().filter(Footage::isBareStream).toList() : videos;
  }

  /** The one video. Of several, the one with the layout's own name, if the pattern is open. */
  Path video(String pattern, String usualName) {
    List<Path> videos = videos(pattern);
    return file(usualName).filter(videos::contains).orElseGet(() -> only(videos, "video", pattern));
  }

  /** The one file of a kind, which is also the name of the setting that holds the pattern. */
  Path only(List<Path> candidates, String kind, String pattern) {
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    if (candidates.isEmpty()) {
      String sought = pattern.equals("*") ? kind : kind + " (" + pattern + ")";
      throw new InputException(path, "holds no " + sought + ": " + absence());
    }
    throw new InputException(
        path,
        "holds several files that could be the "
            + kind
            + ": "
            + candidates.stream()
                .limit(5)
                .map(FolderEntries::name)
                .collect(Collectors.joining(", "))
            + "; choose with the dataset's '"
            + kind
            + "' setting");
  }
}
