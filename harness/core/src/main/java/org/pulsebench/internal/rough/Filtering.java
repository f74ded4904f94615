package org.pulsebench.internal.rough;

import org.pulsebench.api.Setting;

/** The settings of a rough method whose only choice is its last filter. */
public record Filtering(@Setting(Filtering.DESCRIPTION) boolean bandPass) {
  static final String DESCRIPTION = "Whether to band-pass the result to the heart-rate band.";
  static final Filtering DEFAULT = new Filtering(true);
}
