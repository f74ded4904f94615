package org.pulsebench.internal.rig.conformance;

import java.util.ArrayList;
import java.util.List;
import org.pulsebench.internal.rig.host.Acquisition;
import org.pulsebench.internal.rig.host.BoardLink;
import org.pulsebench.internal.rig.host.ChannelTally;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.internal.rig.host.SensorSample;
import org.pulsebench.internal.rig.host.SensorSettings;

/** One acquisition and every sample that it gave. */
final class AcquiredSamples {
  /** The LED currents differ, so that mixing them up shows. */
  static final SensorSettings SETTINGS = new SensorSettings(100, 35, 37);

  private final BoardLink link;
  private final List<SensorSample> samples = new ArrayList<>();
  private final Acquisition acquisition;

  AcquiredSamples(BoardLink link, SensorSettings settings) {
    this.link = link;
    this.acquisition = new Acquisition(link, settings, samples::add);
  }

  /** Goes by the host's clock, since the board's is under test. */
  void record(double seconds) {
    for (double end = link.seconds() + seconds; link.seconds() < end; ) {
      acquisition.poll();
    }
  }

  Acquisition acquisition() {
    return acquisition;
  }

  ChannelTally tally(SensorChannel channel) {
    return acquisition.tally(channel);
  }

  List<SensorSample> samples(SensorChannel channel) {
    return samples.stream().filter(sample -> sample.channel() == channel).toList();
  }
}
