package org.pulsebench.internal.rig.capture;

import org.pulsebench.internal.rig.host.SensorChannel;

/** Both sensors' counts at one time. A count is NaN where its channel has a gap. */
public record CountRow(double seconds, double palm, double wrist) {
  double count(SensorChannel channel) {
    return channel == SensorChannel.PALM ? palm : wrist;
  }
}
