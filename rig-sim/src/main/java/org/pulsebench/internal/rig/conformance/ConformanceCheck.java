package org.pulsebench.internal.rig.conformance;

/** The checks. Their titles appear in JUnit XML, so users' scripts may depend on them. */
enum ConformanceCheck {
  IDENTIFY("protocol", "identify"),
  COMMANDS("protocol", "commands"),
  STREAM("stream", "both sensors stream"),
  POWER_READY("sensors", "PWR_RDY cleared"),
  SET_UP("sensors", "sensor set-up"),
  BUS_SPEED("sensors", "bus speed"),
  RATE("stream", "sample rate"),
  CHANNEL_ORDER("stream", "channel order"),
  VALUES("stream", "sample values"),
  CONTINUITY("stream", "no loss or repeat"),
  TIMESTAMPS("stream", "timestamps"),
  MISSING_SENSOR("faults", "missing sensor"),
  UNPLUGGED_SENSOR("faults", "unplugged sensor"),
  BROKEN_TRANSFER("faults", "broken transfer"),
  STUCK_BUS("faults", "stuck bus recovery"),
  OVERFLOW("faults", "FIFO overflow"),
  BROWN_OUT("faults", "brown-out"),
  RESET_ON_OPEN("faults", "reset on open"),
  WATCHDOG("faults", "watchdog"),
  LINE_NOISE("faults", "line noise"),
  WRONG_BAUD("faults", "wrong baud rate");

  private final String suite;
  private final String title;

  ConformanceCheck(String suite, String title) {
    this.suite = suite;
    this.title = title;
  }

  String suite() {
    return "rig " + suite;
  }

  String title() {
    return title;
  }
}
