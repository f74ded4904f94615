package org.pulsebench.internal.tracking;

import static org.bytedeco.tensorflowlite.global.tensorflowlite.kTfLiteOk;

import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.tensorflowlite.BuiltinOpResolver;
import org.bytedeco.tensorflowlite.FlatBufferModel;
import org.bytedeco.tensorflowlite.Interpreter;
import org.bytedeco.tensorflowlite.InterpreterBuilder;
import org.bytedeco.tensorflowlite.global.tensorflowlite;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.NativeCode;

/** A TensorFlow Lite model that looks at a square of a frame, on the calling thread. */
public final class LiteNetwork implements AutoCloseable {
  private static final String LOG_LEVEL_SYMBOL =
      "_ZN6tflite16logging_internal13MinimalLogger21minimum_log_severity_E";
  private static final int LOG_ERRORS_ONLY = 3;
  private static final int THREADS = 1;

  private final int sidePixels;
  private final float black;
  private final float[][] line;
  private final float[] input;
  private final BytePointer weights;
  private final FlatBufferModel model;
  private final BuiltinOpResolver operations;
  private final Interpreter interpreter;

  /** A model whose input is {@code sidePixels} square, with colours from {@code black} to 1. */
  public LiteNetwork(byte[] bytes, int sidePixels, float black) {
    loadLibrary();
    this.sidePixels = sidePixels;
    this.black = black;
    line = new float[Frame.CHANNELS][sidePixels];
    input = new float[sidePixels * sidePixels * Frame.CHANNELS];
    weights = new BytePointer(bytes);
    model = FlatBufferModel.BuildFromBuffer(weights, bytes.length);
    // This resolver brings the XNNPACK kernels; the C API's leaves them out and is far slower.
    operations = new BuiltinOpResolver();
    interpreter = new Interpreter((Pointer) null);
    try (InterpreterBuilder builder = new InterpreterBuilder(model, operations)) {
      check(builder.apply(interpreter, THREADS));
    }
    check(interpreter.AllocateTensors());
  }

  /** Runs the model and returns the map from its input's pixels to the frame's. */
  public Affine run(Frame frame, Square crop) {
    Affine toFrame = crop.toFrame(sidePixels);
    for (int row = 0; row < sidePixels; row++) {
      fillRow(frame, toFrame, row);
    }
    interpreter.typed_input_tensor_float(0).put(input);
    check(interpreter.Invoke());
    return toFrame;
  }

  public float[] output(int index) {
    float[] values = new float[(int) (interpreter.output_tensor(index).bytes() / Float.BYTES)];
    interpreter.typed_output_tensor_float(index).get(values);
    return values;
  }

  @Override
  public void close() {
    interpreter.close();
    operations.close();
    model.close();
    weights.close();
  }

  /** Loads the native code, or says why it cannot. */
  public static void loadLibrary() {
    NativeCode.load("TensorFlow Lite", LiteNetwork::loadQuietly);
  }

  private void fillRow(Frame frame, Affine toFrame, int row) {
    double y = row + 0.5;
    frame.interpolate(
        new Frame.Line(toFrame.x(0.5, y), toFrame.y(0.5, y), toFrame.xx(), toFrame.yx()), line);
    float gain = (1 - black) / 255;
    int at = row * sidePixels * Frame.CHANNELS;
    for (int column = 0; column < sidePixels; column++) {
      input[at++] = line[0][column] * gain + black;
      input[at++] = line[1][column] * gain + black;
      input[at++] = line[2][column] * gain + black;
    }
  }

  /**
   * The library announces its CPU delegate on stderr, and the bindings leave out the call that sets
   * its log level, so the level's variable is set instead. Where that is not exported, the one line
   * stays.
   */
  private static void loadQuietly() {
    String library = Loader.load(tensorflowlite.class);
    if (library != null) {
      Loader.loadGlobal(library);
    }
    Pointer level = Loader.addressof(LOG_LEVEL_SYMBOL);
    if (level != null) {
      new IntPointer(level).put(LOG_ERRORS_ONLY);
    }
  }

  private static void check(int status) {
    if (status != kTfLiteOk) {
      throw new IllegalStateException("TensorFlow Lite failed with status " + status);
    }
  }
}
