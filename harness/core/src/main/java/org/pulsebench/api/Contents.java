package org.pulsebench.api;

import java.util.List;

/**
 * The names that a recording's traces hold.
 *
 * @param regions skin regions: {@code face}, {@code cheeks}, {@code palm}, cells named {@code
 *     grid_ROW_COLUMN}, or a table's own names
 * @param columns ready-made signals
 */
public record Contents(List<String> regions, List<String> columns) {
  public static final String FACE = "face";
  public static final String CHEEKS = "cheeks";
  public static final String PALM = "palm";
  public static final String GRID_PREFIX = "grid_";

  public Contents {
    regions = List.copyOf(regions);
    columns = List.copyOf(columns);
  }

  /**
   * The regions whose mean answers to a name; empty if there are none. {@code face}, the default,
   * stands for the recording's main skin area: the face, else the palm, else all regions.
   */
  public List<String> resolve(String region) {
    if (regions.contains(region)) {
      return List.of(region);
    }
    if (!region.equals(FACE)) {
      return List.of();
    }
    return regions.contains(PALM) ? List.of(PALM) : regions;
  }

  /** The rows of a region map: the grid's cells, else all regions if there are several. */
  public List<String> grid() {
    List<String> cells = regions.stream().filter(name -> name.startsWith(GRID_PREFIX)).toList();
    if (!cells.isEmpty()) {
      return cells;
    }
    return regions.size() > 1 ? regions : List.of();
  }
}
