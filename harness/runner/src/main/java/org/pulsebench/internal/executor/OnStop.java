package org.pulsebench.internal.executor;

import java.util.concurrent.CompletableFuture;

/** Runs a clean-up if the process is told to stop, as by Ctrl-C, before {@link #close}. */
public final class OnStop implements AutoCloseable {
  private final Thread hook;

  public OnStop(Runnable cleanUp) {
    hook = new Thread(cleanUp);
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Never returns in a process that is stopping, which must not go on to publish a run. */
  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException stopping) {
      new CompletableFuture<Void>().join();
    }
  }
}
