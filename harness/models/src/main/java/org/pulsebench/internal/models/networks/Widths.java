package org.pulsebench.internal.models.networks;

import java.util.List;

/** Channel counts under a {@code width} setting. */
final class Widths {
  private static final int MOST_LEVELS = 10;

  private Widths() {}

  static int scale(int channels, double width) {
    return Math.max(1, (int) Math.round(channels * width));
  }

  static List<Integer> scale(List<Integer> channels, double width) {
    return channels.stream().map(count -> scale(count, width)).toList();
  }

  /** Copies a setting that has a channel count for each layer. */
  static List<Integer> checked(String setting, List<Integer> channels) {
    if (channels.isEmpty() || channels.size() > MOST_LEVELS) {
      throw new IllegalArgumentException(
          setting + " needs 1 to " + MOST_LEVELS + " counts, not " + channels.size());
    }
    return List.copyOf(channels);
  }
}
