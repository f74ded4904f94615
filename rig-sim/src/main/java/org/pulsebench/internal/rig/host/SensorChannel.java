package org.pulsebench.internal.rig.host;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a sensor is worn. */
public enum SensorChannel {
  PALM(0),
  WRIST(1);

  private final int number;

  SensorChannel(int number) {
    this.number = number;
  }

  public static Optional<SensorChannel> numbered(int number) {
    return Stream.of(values()).filter(channel -> channel.number == number).findFirst();
  }

  /** The number on the wire. */
  public int number() {
    return number;
  }

  /** The name in files and on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
