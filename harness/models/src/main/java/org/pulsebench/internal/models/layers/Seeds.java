package org.pulsebench.internal.models.layers;

import java.util.HexFormat;
import java.util.Random;
import org.pulsebench.internal.files.Hasher;

/** Independent random streams from one seed, so that no draw depends on the draws before it. */
public final class Seeds {
  private Seeds() {}

  /** {@link Random}'s algorithm is specified, so every Java version draws the same numbers. */
  public static Random stream(long seed, String purpose) {
    String hash = new Hasher().add(seed).add(purpose).hex();
    return new Random(HexFormat.fromHexDigitsToLong(hash, 0, 16));
  }
}
