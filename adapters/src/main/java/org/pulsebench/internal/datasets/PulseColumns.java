package org.pulsebench.internal.datasets;

import java.util.List;
import java.util.regex.Pattern;

/** Tells by their names which of a sensor's columns can hold the pulse. */
public final class PulseColumns {
  private static final Pattern PULSE = Pattern.compile("(?:^|_)(?:ppg|pleth|bvp)\\d*(?:_|$)");

  private static final Pattern OTHER =
      Pattern.compile(
          "(?:^|_)(?:ambient|spo2|acc|accel|gyro|gsr|eda|temp|temperature|battery|status|quality"
              + "|marker|event|hr|bpm|ibi|rr)(?:_|$)");

  private PulseColumns() {}

  /**
   * The names that say pulse, else those that name nothing else, such as ambient light or the
   * battery; all of them if that leaves none.
   */
  public static List<String> likely(List<String> names) {
    List<String> possible = names.stream().filter(name -> !OTHER.matcher(name).find()).toList();
    List<String> named = possible.stream().filter(name -> PULSE.matcher(name).find()).toList();
    if (!named.isEmpty()) {
      return named;
    }
    return possible.isEmpty() ? names : possible;
  }
}
