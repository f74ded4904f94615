package org.pulsebench.internal.executor;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Tells Ctrl-C from a hang-up or a kill, which a shutdown hook cannot. The JDK's only signal API is
 * reached by reflection, because naming it draws a warning that cannot be suppressed.
 */
final class CtrlC {
  private static final int EXIT_CODE = 128 + 2;
  private static volatile boolean pressed;

  private CtrlC() {}

  static void watch() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      MethodHandle stop =
          MethodHandles.lookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo((Runnable) CtrlC::stop);
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance("INT"),
              MethodHandleProxies.asInterfaceInstance(
                  handler, MethodHandles.dropArguments(stop, 0, signal)));
    } catch (ReflectiveOperationException e) {
      // Ctrl-C then leaves the jobs running, and says how to end them.
      pressed = false;
    }
  }

  static boolean wasPressed() {
    return pressed;
  }

  private static void stop() {
    pressed = true;
    Runtime.getRuntime().exit(EXIT_CODE);
  }
}
