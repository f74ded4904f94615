package org.pulsebench.api;

/** A method's rough signal, with its region and settings already chosen. */
@FunctionalInterface
public interface RoughSource {
  Signal of(Frames frames);
}
