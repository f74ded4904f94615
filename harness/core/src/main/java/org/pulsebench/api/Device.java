package org.pulsebench.api;

/** Where networks are trained. A machine setting, never part of a spec. */
public enum Device {
  AUTO,
  CPU,
  GPU
}
