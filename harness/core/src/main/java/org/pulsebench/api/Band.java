package org.pulsebench.api;

/** The heart rates that are looked for. */
public record Band(double lowBpm, double highBpm) {
  public static final Band DEFAULT = new Band(40, 200);

  public Band {
    if (!(lowBpm > 0 && highBpm > lowBpm)) {
      throw new IllegalArgumentException(
          "a band needs 0 < low < high, not " + lowBpm + " and " + highBpm);
    }
  }

  public double lowHz() {
    return lowBpm / 60;
  }

  public double highHz() {
    return highBpm / 60;
  }
}
