package org.pulsebench.internal.rig.capture;

import org.pulsebench.internal.rig.host.SensorSample;

/** Is shown a capture as it is written. */
public interface CaptureListener {
  CaptureListener NOBODY = new CaptureListener() {};

  default void see(SensorSample sample) {}

  default void see(CountRow row) {}
}
