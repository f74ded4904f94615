package org.pulsebench.internal.regions;

import org.pulsebench.api.Contents;

/** What a dataset films, which names the main region of a fixed rectangle or whole frame. */
public enum Skin {
  FACE(Contents.FACE),
  PALM(Contents.PALM);

  private final String region;

  Skin(String region) {
    this.region = region;
  }

  String region() {
    return region;
  }
}
