package org.pulsebench.internal.face;

import static org.bytedeco.tensorflowlite.global.tensorflowlite.TfLiteInterpreterAllocateTensors;
import static org.bytedeco.tensorflowlite.global.tensorflowlite.TfLiteInterpreterCreate;
import static org.bytedeco.tensorflowlite.global.tensorflowlite.TfLiteInterpreterDelete;
import static org.bytedeco.tensorflowlite.global.tensorflowlite.TfLiteInterpreterGetInputTensor;
import static org.bytedeco.tensorflowlite.global.tensorflowlite.TfLiteInterpreterGetOutputTensor;
import static org.bytedeco.tensorflowlite.global.tensorflowlite.TfLiteInterpreterInvoke;
import static org.bytedeco.tensorflowlite.global.tensorflowlite.TfLiteInterpreterOptionsCreate;
import static org.bytedeco.tensorflowlite.global.tensorflowlite.TfLiteInterpreterOptionsDelete;
import static org.bytedeco.tensorflowlite.global.tensorflowlite.TfLiteInterpreterOptionsSetNumThreads;
import static org.bytedeco.tensorflowlite.global.tensorflowlite.TfLiteModelCreate;
import static org.bytedeco.tensorflowlite.global.tensorflowlite.TfLiteModelDelete;
import static org.bytedeco.tensorflowlite.global.tensorflowlite.TfLiteTensorByteSize;
import static org.bytedeco.tensorflowlite.global.tensorflowlite.TfLiteTensorData;
import static org.bytedeco.tensorflowlite.global.tensorflowlite.kTfLiteOk;

import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.tensorflowlite.TfLiteInterpreter;
import org.bytedeco.tensorflowlite.TfLiteInterpreterOptions;
import org.bytedeco.tensorflowlite.TfLiteModel;
import org.bytedeco.tensorflowlite.TfLiteTensor;
import org.bytedeco.tensorflowlite.global.tensorflowlite;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.NativeCode;

/** A TensorFlow Lite model that looks at a square crop of a frame, on the calling thread. */
final class Network implements AutoCloseable {
  private static final String LOG_LEVEL_SYMBOL =
      "_ZN6tflite16logging_internal13MinimalLogger21minimum_log_severity_E";
  private static final int LOG_ERRORS_ONLY = 3;

  private final int sidePixels;
  private final float black;
  private final float[] input;
  private final BytePointer weights;
  private final TfLiteModel model;
  private final TfLiteInterpreter interpreter;

  /** A model whose input is {@code sidePixels} square, with colours from {@code black} to 1. */
  Network(byte[] bytes, int sidePixels, float black) {
    NativeCode.load("TensorFlow Lite", Network::loadQuietly);
    this.sidePixels = sidePixels;
    this.black = black;
    input = new float[sidePixels * sidePixels * Frame.CHANNELS];
    weights = new BytePointer(bytes);
    model = TfLiteModelCreate(weights, bytes.length);
    TfLiteInterpreterOptions options = TfLiteInterpreterOptionsCreate();
    TfLiteInterpreterOptionsSetNumThreads(options, 1);
    interpreter = TfLiteInterpreterCreate(model, options);
    TfLiteInterpreterOptionsDelete(options);
    check(TfLiteInterpreterAllocateTensors(interpreter));
  }

  /** Runs the model and returns the map from its input's pixels to the frame's. */
  Affine run(Frame frame, Crop crop) {
    Affine toFrame = crop.toFrame(sidePixels);
    for (int row = 0; row < sidePixels; row++) {
      fillRow(frame, toFrame, row);
    }
    new FloatPointer(TfLiteTensorData(TfLiteInterpreterGetInputTensor(interpreter, 0))).put(input);
    check(TfLiteInterpreterInvoke(interpreter));
    return toFrame;
  }

  float[] output(int index) {
    TfLiteTensor tensor = TfLiteInterpreterGetOutputTensor(interpreter, index);
    float[] values = new float[(int) (TfLiteTensorByteSize(tensor) / Float.BYTES)];
    new FloatPointer(TfLiteTensorData(tensor)).get(values);
    return values;
  }

  @Override
  public void close() {
    TfLiteInterpreterDelete(interpreter);
    TfLiteModelDelete(model);
    weights.close();
  }

  private void fillRow(Frame frame, Affine toFrame, int row) {
    int start = row * sidePixels * Frame.CHANNELS;
    for (int column = 0; column < sidePixels; column++) {
      float x = (float) toFrame.x(column + 0.5, row + 0.5);
      float y = (float) toFrame.y(column + 0.5, row + 0.5);
      frame.interpolate(x, y, input, start + column * Frame.CHANNELS);
    }
    float gain = (1 - black) / 255;
    for (int i = start; i < start + sidePixels * Frame.CHANNELS; i++) {
      input[i] = input[i] * gain + black;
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
