package org.pulsebench.internal.summary;

import org.pulsebench.results.Latency;

/** The steps from a window's traces to its heart rate, in their order. */
public enum WindowStage {
  ROUGH("rough signal"),
  PREPROCESSING("preprocessing"),
  NETWORK("network"),
  READOUT("readout");

  private final String label;

  WindowStage(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public double ms(Latency.Breakdown breakdown) {
    return switch (this) {
      case ROUGH -> breakdown.roughMs();
      case PREPROCESSING -> breakdown.preprocessingMs();
      case NETWORK -> breakdown.networkMs();
      case READOUT -> breakdown.readoutMs();
    };
  }
}
