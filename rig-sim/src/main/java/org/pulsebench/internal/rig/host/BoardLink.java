package org.pulsebench.internal.rig.host;

/** A byte stream to a board. Its failures are {@link org.pulsebench.api.SetupException}s. */
public interface BoardLink extends AutoCloseable {
  /** Opens a serial port by its name or path, or {@code tcp://HOST:PORT}. */
  static BoardLink open(String port) {
    return port.startsWith("tcp:") ? TcpLink.open(port) : SerialLink.open(port);
  }

  /** Waits a fraction of a second at most. The result is empty if nothing came. */
  byte[] read();

  void write(byte[] bytes);

  /** The host's clock, from any origin. A simulated link keeps simulated time. */
  default double seconds() {
    return hostSeconds();
  }

  /** The monotonic clock, which on Linux also stamps a camera's frames. */
  static double hostSeconds() {
    return System.nanoTime() / 1e9;
  }

  /** Runs the hook when the JVM is told to exit, while the link can still be used. */
  default void beforeExit(Thread hook) {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  void close();
}
