package org.pulsebench.internal.rig.host;

import java.util.List;

/**
 * What the host asks of the sensors.
 *
 * @param palmLedSteps the red LED's current, in steps of 0.2 mA
 */
public record SensorSettings(int rateHz, int palmLedSteps, int wristLedSteps) {
  public static final double LED_STEP_MA = 0.2;
  public static final List<Integer> RATES_HZ = List.of(50, 100, 200);
  public static final SensorSettings DEFAULT = new SensorSettings(100, 36, 36);

  public int ledSteps(SensorChannel channel) {
    return channel == SensorChannel.PALM ? palmLedSteps : wristLedSteps;
  }

  public SensorSettings atRate(int otherHz) {
    return new SensorSettings(otherHz, palmLedSteps, wristLedSteps);
  }
}
