package org.pulsebench.internal.executor;

/** Hears how a run is going, from any thread. */
public interface ProgressObserver {
  ProgressObserver SILENT = new ProgressObserver() {};

  /** Reports a stage's tasks; {@code done} includes the finished share of running ones. */
  default void progress(String stage, double done, int total) {}

  default void note(String message) {}
}
