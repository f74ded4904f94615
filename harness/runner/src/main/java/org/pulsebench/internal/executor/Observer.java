package org.pulsebench.internal.executor;

/** Hears how a run is going, from any thread. */
public interface Observer {
  Observer SILENT = new Observer() {};

  /** Reports a stage's tasks; {@code done} includes the finished share of running ones. */
  default void progress(String stage, double done, int total) {}

  default void note(String message) {}
}
