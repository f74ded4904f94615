package org.pulsebench.internal.rig.capture;

import java.util.function.Consumer;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.internal.rig.host.SensorSample;

/** Turns both sensors' samples into evenly spaced rows. */
final class RowGrid {
  private final int rateHz;
  private final SensorResampler palm;
  private final SensorResampler wrist;
  private long rows;

  RowGrid(int rateHz, RowClock clock) {
    this.rateHz = rateHz;
    palm = new SensorResampler(rateHz, clock);
    wrist = new SensorResampler(rateHz, clock);
  }

  void add(SensorSample sample) {
    (sample.channel() == SensorChannel.PALM ? palm : wrist).add(sample);
  }

  /** Later samples of either sensor cannot change the rows before this time. */
  double settledSeconds() {
    return Math.min(palm.settledSeconds(), wrist.settledSeconds());
  }

  /** How much the rows given so far cover. */
  double seconds() {
    return rows / (double) rateHz;
  }

  void giveRows(double untilSeconds, Consumer<CountRow> sink) {
    int count = (int) Math.max(0, Math.round(untilSeconds * rateHz) - rows);
    if (count == 0) {
      return;
    }
    double[] palmCounts = palm.takeRows(rows, count);
    double[] wristCounts = wrist.takeRows(rows, count);
    for (int i = 0; i < count; i++, rows++) {
      sink.accept(new CountRow(seconds(), palmCounts[i], wristCounts[i]));
    }
  }
}
