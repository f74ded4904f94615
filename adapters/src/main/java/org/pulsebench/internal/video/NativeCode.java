package org.pulsebench.internal.video;

import org.pulsebench.api.SetupException;

/** Loads JavaCPP libraries, and explains a machine on which they cannot run. */
public final class NativeCode {
  private static final String MEMORY_CEILING = "org.bytedeco.javacpp.maxPhysicalBytes";

  private NativeCode() {}

  /**
   * Runs the first use of a library. One thread at a time does so, since JavaCPP's classes load
   * each other from their static initialisers.
   */
  public static synchronized void load(String library, Runnable firstUse) {
    // JavaCPP fails allocations once the whole process outgrows a multiple of the Java heap, which
    // a small heap beside a training engine does in ordinary use.
    System.getProperties().putIfAbsent(MEMORY_CEILING, "0");
    try {
      firstUse.run();
    } catch (LinkageError e) {
      throw new SetupException(
          library
              + " cannot be loaded on this machine; it needs glibc 2.35, macOS 15 or 64-bit"
              + " Windows, and a build made on the same kind of system ("
              + e.getMessage()
              + ")",
          e);
    }
  }
}
