package org.pulsebench.internal.models.onnx;

import ai.djl.MalformedModelException;
import ai.djl.Model;
import ai.djl.engine.Engine;
import ai.djl.engine.EngineException;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import ai.djl.training.ParameterStore;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession.SessionOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.models.engine.Engines;

/** A file loaded on DJL's ONNX Runtime engine, on the CPU, for one thread. */
public final class OnnxSession implements AutoCloseable {
  private final Path file;
  private final RuntimeSettings runtime;
  private final Model model;
  private final ParameterStore parameters;
  private ByteBuffer buffer = ByteBuffer.allocateDirect(0);

  public OnnxSession(Path file, RuntimeSettings runtime) {
    this(file, runtime, null);
  }

  /**
   * A session under ONNX Runtime's profiler.
   *
   * @param profile a folder, in which closing the session leaves one JSON file of trace events
   */
  OnnxSession(Path file, RuntimeSettings runtime, @Nullable Path profile) {
    this.file = file;
    this.runtime = runtime;
    Engine engine = Engines.onnxRuntime();
    model = engine.newModel("model", ai.djl.Device.cpu());
    Path whole = file.toAbsolutePath();
    try (SessionOptions options = options(runtime)) {
      if (profile != null) {
        options.enableProfiling(profile.resolve("operators").toString());
        if (runtime.optimization() == RuntimeSettings.Optimization.NONE) {
          // Packed weights have no shape in the trace.
          options.addConfigEntry("session.disable_prepacking", "1");
        }
      }
      model.load(
          whole.getParent(),
          String.valueOf(whole.getFileName()),
          Map.of("sessionOptions", options));
    } catch (MalformedModelException | OrtException e) {
      model.close();
      throw new InputException(
          file, "ONNX Runtime " + engine.getVersion() + " cannot load it: " + Engines.rootCause(e));
    } catch (IOException e) {
      model.close();
      throw IoFailure.of("read", file, e);
    }
    parameters = new ParameterStore(model.getNDManager(), false);
  }

  RuntimeSettings runtime() {
    return runtime;
  }

  Path file() {
    return file;
  }

  /** Returns the first output. It goes round DJL's Predictor, which costs as much as a model. */
  public float[] run(float[] input, long... shape) {
    if (buffer.capacity() != input.length * Float.BYTES) {
      buffer = ByteBuffer.allocateDirect(input.length * Float.BYTES).order(ByteOrder.nativeOrder());
    }
    buffer.clear().asFloatBuffer().put(input);
    try (NDArray array = model.getNDManager().create(buffer, new Shape(shape), DataType.FLOAT32);
        NDList outputs = model.getBlock().forward(parameters, new NDList(array), false)) {
      return outputs.head().toFloatArray();
    } catch (EngineException e) {
      throw new InputException(
          file, "it fails on an input of shape " + new Shape(shape) + ": " + Engines.rootCause(e));
    }
  }

  @Override
  public void close() {
    model.close();
  }

  private static SessionOptions options(RuntimeSettings runtime) throws OrtException {
    OrtEnvironment.getEnvironment().setTelemetry(false);
    SessionOptions options = new SessionOptions();
    options.setIntraOpNumThreads(runtime.threads());
    options.setInterOpNumThreads(1);
    // Failures arrive as exceptions; the log would repeat them on stderr.
    options.setSessionLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
    options.setOptimizationLevel(
        switch (runtime.optimization()) {
          case NONE -> SessionOptions.OptLevel.NO_OPT;
          case BASIC -> SessionOptions.OptLevel.BASIC_OPT;
          case EXTENDED -> SessionOptions.OptLevel.EXTENDED_OPT;
          case ALL -> SessionOptions.OptLevel.ALL_OPT;
        });
    return options;
  }
}
