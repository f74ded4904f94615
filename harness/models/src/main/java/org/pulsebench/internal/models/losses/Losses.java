package org.pulsebench.internal.models.losses;

import java.util.SortedMap;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.model.Loss;

/** The installed losses. Listing them loads no native code. */
public final class Losses {
  private Losses() {}

  public static SortedMap<String, Loss> installed() {
    return Plugins.byName(Loss.class, Loss.class::cast, Loss::name);
  }
}
