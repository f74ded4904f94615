package org.pulsebench.internal.models.torch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.pytorch.engine.PtNDManager;
import ai.djl.pytorch.engine.PtSymbolBlock;
import ai.djl.pytorch.jni.IValue;
import ai.djl.pytorch.jni.IValueUtils;
import ai.djl.pytorch.jni.JniUtils;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * An {@link Operation} loaded into libtorch, from the archive that {@code torch.jit} would save.
 */
final class LoadedOperation {
  /** The pickle of an {@code Op} whose only attribute is {@code training = True}. */
  private static final String INSTANCE = "\200\2c__torch__\nOp\n)\201}(X\10\0\0\0training\210ub.";

  private static final String EMPTY_TUPLE = "\200\2).";

  private final PtSymbolBlock module;

  /** The module lives as long as the manager. */
  LoadedOperation(NDManager manager, Operation operation) {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try {
      try (ZipOutputStream zip = new ZipOutputStream(archive)) {
        add(zip, "version", "10");
        add(zip, "constants.pkl", EMPTY_TUPLE);
        add(zip, "data.pkl", INSTANCE);
        add(zip, "code/__torch__.py", operation.source());
      }
      module =
          JniUtils.loadModule(
              (PtNDManager) manager, new ByteArrayInputStream(archive.toByteArray()), false, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // The optimiser rewrites a graph after a few calls, so a resumed training would round
    // otherwise.
    JniUtils.setGraphExecutorOptimize(false);
  }

  private static void add(ZipOutputStream zip, String name, String bytes) throws IOException {
    zip.putNextEntry(new ZipEntry("op/" + name));
    zip.write(bytes.getBytes(ISO_8859_1));
  }

  /** Gradients pass through the result. */
  NDArray apply(NDArray... arguments) {
    return IValueUtils.forward(module, new NDList(arguments), /* isTrain= */ true).head();
  }

  /** Runs an operation that changes its arguments, without gradients, and closes the wrappers. */
  void run(IValue... arguments) {
    try {
      module.forward(arguments).close();
    } finally {
      Stream.of(arguments).forEach(IValue::close);
    }
  }
}
