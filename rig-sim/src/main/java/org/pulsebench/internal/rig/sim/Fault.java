package org.pulsebench.internal.rig.sim;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.rig.host.ProtocolDriver;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.internal.text.NameSuggestion;

/**
 * Something that goes wrong on the simulated board.
 *
 * @param channels the sensors that it strikes, if it is a fault of sensors
 * @param startSeconds counted from power-on
 */
public record Fault(
    FaultKind kind, Set<SensorChannel> channels, double startSeconds, double seconds) {
  public static final Set<SensorChannel> BOTH = Set.of(SensorChannel.values());

  /** Longer than any run, and small enough to count in cycles. */
  public static final double FOREVER = 1e9;

  private static final String NUMBER = "([0-9]{1,9}(?:\\.[0-9]+)?)";
  private static final Pattern FORM =
      Pattern.compile("([a-z-]+)(?::([a-z]+))?@" + NUMBER + "(?:\\+" + NUMBER + ")?");

  /** The kinds of fault, each with how long it lasts unless told. */
  public enum FaultKind {
    UNPLUG(true, FOREVER),
    BROWN_OUT(true, 0),
    STUCK_SDA(true, 0),
    STALL(false, 0.5),
    HANG(false, 0),
    RESET(false, 0),
    NOISE(false, FOREVER),
    BAUD(false, FOREVER);

    private final boolean ofSensors;
    private final double usualSeconds;

    FaultKind(boolean ofSensors, double usualSeconds) {
      this.ofSensors = ofSensors;
      this.usualSeconds = usualSeconds;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Reads {@code KIND[:CHANNEL]@START[+SECONDS]}, such as {@code unplug:wrist@5+2}. */
  public static Fault parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new InputException(
          "fault '" + text + "' is not KIND[:CHANNEL]@START[+SECONDS], as in unplug:wrist@5+2");
    }
    FaultKind kind = named(FaultKind.values(), form.group(1), text);
    if (form.group(2) != null && !kind.ofSensors) {
      throw new InputException(
          "fault '" + text + "': " + kind + " strikes the whole board, not one channel");
    }
    return new Fault(
        kind,
        form.group(2) == null ? BOTH : Set.of(named(SensorChannel.values(), form.group(2), text)),
        Double.parseDouble(form.group(3)),
        form.group(4) == null ? kind.usualSeconds : Double.parseDouble(form.group(4)));
  }

  public double endSeconds() {
    return startSeconds + seconds;
  }

  /** The form that the board reads. */
  String forBoard() {
    int mask = channels.stream().mapToInt(channel -> 1 << channel.number()).sum();
    return kind + " " + mask + " " + cycles(startSeconds) + " " + cycles(endSeconds());
  }

  static long cycles(double seconds) {
    return Math.round(seconds * ProtocolDriver.TICKS_PER_SECOND);
  }

  private static <T> T named(T[] choices, String name, String text) {
    List<String> names = Stream.of(choices).map(String::valueOf).toList();
    if (!names.contains(name)) {
      throw new InputException("fault '" + text + "': " + NameSuggestion.hint(name, names));
    }
    return choices[names.indexOf(name)];
  }
}
