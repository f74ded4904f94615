package org.pulsebench.internal.models.windows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsebench.api.Contents;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Rgb;

/** The region grid of a face seen in a mirror. */
final class GridMirror {
  private static final Pattern CELL = Pattern.compile("(" + Contents.GRID_PREFIX + "\\d+)_\\d+");

  private GridMirror() {}

  /** Reverses each row of cells. Regions with other names stay in place. */
  static List<Rgb> grid(Frames frames) {
    List<String> names = frames.contents().grid();
    List<Rgb> regions = new ArrayList<>(frames.grid());
    int start = 0;
    for (int end = 1; end <= names.size(); end++) {
      if (end == names.size() || !row(names.get(end)).equals(row(names.get(start)))) {
        Collections.reverse(regions.subList(start, end));
        start = end;
      }
    }
    return regions;
  }

  private static String row(String name) {
    Matcher cell = CELL.matcher(name);
    return cell.matches() ? cell.group(1) : name;
  }
}
