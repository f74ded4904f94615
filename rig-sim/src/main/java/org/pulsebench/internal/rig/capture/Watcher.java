package org.pulsebench.internal.rig.capture;

import org.pulsebench.internal.rig.host.Sample;

/** Is shown a capture as it is written. */
public interface Watcher {
  Watcher NOBODY = new Watcher() {};

  default void see(Sample sample) {}

  default void see(Row row) {}
}
