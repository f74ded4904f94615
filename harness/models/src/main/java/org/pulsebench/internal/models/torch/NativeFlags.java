package org.pulsebench.internal.models.torch;

import ai.djl.pytorch.jni.LibUtils;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.nio.file.Path;
import org.pulsebench.api.SetupException;

/** Switches of libtorch that DJL does not bind. They are global variables of its library c10. */
final class NativeFlags {
  private static final int LOG_ERRORS_ONLY = 2;

  /** Held, because JNA unloads a library that nothing refers to. */
  private static final NativeLibrary C10 = open();

  private NativeFlags() {}

  /**
   * libtorch 2.7.1 reads memory that it never wrote in convolutions whose channels do not fill
   * whole blocks, and multiplies it by zero. That is harmless once the memory holds zeros, not NaN.
   * Its warnings, of which NNPACK can print one a convolution, are switched off with it.
   */
  static void zeroFreshMemory() {
    C10.getGlobalVariableAddress(symbol("caffe2_cpu_allocator_do_zero_fill", "_N"))
        .setByte(0, (byte) 1);
    C10.getGlobalVariableAddress(symbol("caffe2_log_level", "H")).setInt(0, LOG_ERRORS_ONLY);
  }

  private static NativeLibrary open() {
    Path library = Path.of(LibUtils.getLibtorchPath(), System.mapLibraryName("c10"));
    try {
      return NativeLibrary.getInstance(library.toString());
    } catch (LinkageError e) {
      throw new SetupException("cannot open " + library + ": " + e.getMessage(), e);
    }
  }

  /** Microsoft's compiler adds a variable's type to its name. */
  private static String symbol(String flag, String windowsType) {
    return Platform.isWindows() ? "?FLAGS_" + flag + "@@3" + windowsType + "A" : "FLAGS_" + flag;
  }
}
