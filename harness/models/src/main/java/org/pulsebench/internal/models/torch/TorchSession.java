package org.pulsebench.internal.models.torch;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.NDScope;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import ai.djl.pytorch.engine.PtNDArray;
import ai.djl.pytorch.jni.JniUtils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.pulsebench.api.Device;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.files.GpuSetup;
import org.pulsebench.internal.models.engine.Engines;
import org.pulsebench.internal.models.layers.Weight;

/** A session of libtorch on one device, for one thread. Closing it frees all its arrays. */
public final class TorchSession implements AutoCloseable {
  private static final ThreadLocal<ByteBuffer> STAGING =
      ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(0));

  private final NDManager manager;
  private final Map<Operation, LoadedOperation> scripts = new EnumMap<>(Operation.class);

  public TorchSession(Device device, int threads) {
    boolean gpu = usesGpu(device);
    manager = Engines.pyTorch().newBaseManager(gpu ? ai.djl.Device.gpu() : ai.djl.Device.cpu());
    JniUtils.setNumThreads(threads);
  }

  /** Whether training would run on a GPU. It refuses {@link Device#GPU} when there is none. */
  public static boolean usesGpu(Device device) {
    if (device == Device.CPU) {
      return false;
    }
    boolean present = hasCudaBuild() && Engines.pyTorch().getGpuCount() > 0;
    if (device == Device.GPU && !present) {
      throw new SetupException(
          "no GPU is available: "
              + GpuSetup.ofThisMachine().nextStep()
              + "; use --device cpu to do without");
    }
    return present;
  }

  /** The bundled libtorch has no CUDA, and loading it to find that out would take seconds. */
  private static boolean hasCudaBuild() {
    return System.getenv("PYTORCH_LIBRARY_PATH") != null;
  }

  /** Does some work with gradients on, then frees the arrays that it made. */
  public <R> R scoped(Supplier<R> work) {
    try (NDScope scope = new NDScope()) {
      scope.suppressNotUsedWarning();
      JniUtils.setGradMode(true);
      return work.get();
    }
  }

  /** Makes convolutions safe whose channels cannot be padded. It lasts for the whole process. */
  public void zeroFreshMemory() {
    NativeFlags.zeroFreshMemory();
  }

  /** Owns what must outlive a scope. */
  public NDManager manager() {
    return manager;
  }

  /** Takes an array out of the scope that would free it. */
  public static NDArray lasting(NDArray array) {
    NDScope.unregister(array);
    return array;
  }

  Weight read(NDArray tensor) {
    return scoped(() -> new Weight(tensor.getShape().getShape(), tensor.toFloatArray()));
  }

  LoadedOperation script(Operation operation) {
    return scripts.computeIfAbsent(operation, unused -> new LoadedOperation(manager, operation));
  }

  public NDArray array(float[] values, long... shape) {
    return array(manager, values, shape);
  }

  /**
   * Copies values into libtorch's own memory. DJL's arrays point into a Java buffer instead, which
   * the garbage collector may free while a gradient still needs it.
   */
  public static NDArray array(NDManager manager, float[] values, long... shape) {
    int bytes = Math.multiplyExact(values.length, Float.BYTES);
    if (STAGING.get().capacity() < bytes) {
      STAGING.set(ByteBuffer.allocateDirect(bytes));
    }
    ByteBuffer buffer = STAGING.get().slice(0, bytes).order(ByteOrder.nativeOrder());
    buffer.asFloatBuffer().put(values);
    try (NDArray view = manager.create(buffer, new Shape(shape), DataType.FLOAT32)) {
      return view.duplicate();
    }
  }

  public static NDArray slice(NDArray x, int axis, long from, long count) {
    return from == 0 && count == x.size(axis)
        ? x
        : JniUtils.slice((PtNDArray) x, axis, from, from + count, 1);
  }

  /** Adds zeros at both ends of an axis. */
  public static NDArray pad(NDArray x, int axis, long before, long after) {
    if (before == 0 && after == 0) {
      return x;
    }
    long[] widths = new long[2 * (x.getShape().dimension() - axis)];
    widths[widths.length - 2] = before;
    widths[widths.length - 1] = after;
    return JniUtils.pad((PtNDArray) x, widths, 0);
  }

  /** Adds the gradient of a scalar to that of every weight that it depends on. */
  public static void backward(NDArray loss) {
    JniUtils.backward((PtNDArray) loss, (PtNDArray) loss.onesLike(), false, false);
  }

  /** The same, and leaves the graph in place for another loss that shares it. */
  public static void backwardKeepingGraph(NDArray loss) {
    JniUtils.backward((PtNDArray) loss, (PtNDArray) loss.onesLike(), true, false);
  }

  @Override
  public void close() {
    manager.close();
  }
}
