package org.pulsebench.internal.datasets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pulsebench.api.Contents;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.text.NaturalOrder;

/**
 * What the columns of a trace table stand for.
 *
 * @param regions the red, green and blue column of each region
 * @param signals the column of each ready-made signal
 */
record TraceColumns(Map<String, List<Integer>> regions, Map<String, Integer> signals) {
  private static final Pattern COLOUR = Pattern.compile("(?:(.+)_)?(r|g|b|red|green|blue)");
  private static final String CHANNELS = "rgb";

  static boolean isColour(String name) {
    return COLOUR.matcher(name).matches();
  }

  /** Sorts the columns, leaving out those with a hidden name. */
  static TraceColumns of(Table table, Predicate<String> hidden) {
    List<Integer> columns = TableClock.signals(table);
    if (!table.hasHeader()) {
      if (columns.isEmpty()) {
        throw table.lacks("that names a signal, such as r, g and b");
      }
      Map<String, Integer> numbered = new LinkedHashMap<>();
      columns.forEach(
          column ->
              numbered.put(columns.size() == 1 ? "signal" : String.valueOf(column + 1), column));
      return new TraceColumns(Map.of(), numbered);
    }
    Map<String, List<Integer>> regions = regions(table);
    Map<String, Integer> signals = new LinkedHashMap<>();
    Set<Integer> colours =
        regions.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    for (int column : columns) {
      String name = table.names().get(column);
      if (!colours.contains(column) && !hidden.test(name)) {
        signals.put(name, table.find(List.of(name)).orElseThrow());
      }
    }
    if (regions.isEmpty() && signals.isEmpty()) {
      throw table.lacks("of numbers to estimate from, such as r, g and b or a ready-made signal");
    }
    return new TraceColumns(regions, signals);
  }

  private static Map<String, List<Integer>> regions(Table table) {
    Map<String, SortedMap<Integer, Integer>> found = new TreeMap<>(NaturalOrder.TEXT);
    for (int column = 0; column < table.names().size(); column++) {
      Matcher colour = COLOUR.matcher(table.names().get(column));
      if (colour.matches()) {
        String region = Objects.requireNonNullElse(colour.group(1), Contents.FACE);
        int channel = CHANNELS.indexOf(colour.group(2).charAt(0));
        if (found.computeIfAbsent(region, name -> new TreeMap<>()).put(channel, column) != null) {
          throw new InputException(
              table.file(), table.label(column) + " repeats a colour of region '" + region + "'");
        }
      }
    }
    Map<String, List<Integer>> regions = new LinkedHashMap<>();
    found.forEach(
        (region, channels) -> {
          // One colour alone is a ready-made signal, and so are a contact sensor's lights beside
          // its infrared one. Otherwise two are a region that has lost its third.
          if (channels.size() == 2 && !table.names().contains("ir")) {
            int lost = 3 - channels.firstKey() - channels.lastKey();
            throw table.lacks("'" + CHANNELS.charAt(lost) + "' for region '" + region + "'");
          }
          if (channels.size() == 3) {
            regions.put(region, List.copyOf(channels.values()));
          }
        });
    return regions;
  }

  Contents contents() {
    return new Contents(List.copyOf(regions.keySet()), List.copyOf(signals.keySet()));
  }
}
