package org.pulsebench.internal.scoring;

/** Where the true heart rate comes from. */
public enum ReferenceRate {
  /** The contact waveform, read like any estimate. */
  WAVEFORM,
  /** The mean of the oximeter's own readings. */
  OXIMETER
}
