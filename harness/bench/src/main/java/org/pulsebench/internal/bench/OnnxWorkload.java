package org.pulsebench.internal.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.pulsebench.internal.models.onnx.OnnxSession;

/** One batch through an ONNX file, from a Java array to a Java array. */
final class OnnxWorkload implements Workload {
  private final OnnxSession session;
  private final long[] shape;
  private final float[] input;

  OnnxWorkload(Path file, int samples, int side, BenchmarkCase.Load load) {
    shape = OnnxInput.of(file).shape(load.batch(), samples, side);
    input = new float[Math.toIntExact(Arrays.stream(shape).reduce(1, Math::multiplyExact))];
    Random random = new Random(1);
    for (int i = 0; i < input.length; i++) {
      input[i] = (float) random.nextGaussian();
    }
    session = new OnnxSession(file, load.runtime());
  }

  @Override
  public float[] call() {
    return session.run(input, shape);
  }

  @Override
  public void describe(WorkloadArrays arrays) {
    float[] output = call();
    arrays.put("input", input, shape);
    arrays.put("output", output, shape[0], output.length / shape[0]);
  }

  @Override
  public void close() {
    session.close();
  }
}
