package org.pulsebench.internal.synthetic;

import org.pulsebench.api.Band;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.plugins.Plugins;

/** The installed rough methods with their defaults, on traces at 30 Hz. */
public final class Rough {
  private Rough() {}

  public static Signal pos(Rgb colours) {
    return extract(Plugins.roughMethods().get("pos"), colours);
  }

  private static <S extends Record> Signal extract(RoughMethod<S> method, Rgb colours) {
    return method.extract(colours, 30, Band.DEFAULT, method.defaults());
  }
}
