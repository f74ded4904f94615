package org.pulsebench.internal.models.script;

import ai.djl.pytorch.jni.JniUtils;
import java.nio.file.Path;
import java.util.Arrays;
import org.pulsebench.api.Device;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.prediction.NetworkRunner;
import org.pulsebench.internal.models.prediction.PulseOutput;
import org.pulsebench.internal.models.torch.TorchSession;

/** Passes windows through a scripted module in evaluation mode, on the CPU. */
final class ScriptRunner implements NetworkRunner {
  /** libtorch has one random generator for all threads. */
  private static final Object GENERATOR = new Object();

  private final Path file;
  private final ScriptArchive archive;
  private final PulseOutput output;
  private final TorchSession torch;
  private final ScriptModule module;
  private int way = -1;
  private boolean drawsRandomly;

  ScriptRunner(ScriptFile file, PulseOutput output) {
    this.file = file.path();
    this.output = output;
    archive = file.archive();
    torch = new TorchSession(Device.CPU, 1);
    try {
      module = new ScriptModule(torch, this.file, archive);
    } catch (RuntimeException e) {
      torch.close();
      throw e;
    }
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public float[] run(Features input) {
    // The thread that scores need not be the one that opened the session.
    if (JniUtils.getNumThreads() != 1) {
      JniUtils.setNumThreads(1);
    }
    if (way < 0) {
      synchronized (GENERATOR) {
        way = torch.scoped(() -> convention(input).choose(torch, file, archive));
        float[] first = seeded(input, 1);
        drawsRandomly = !Arrays.equals(first, seeded(input, 2));
        return first;
      }
    }
    return drawsRandomly ? seeded(input, 1) : pass(input);
  }

  /** A generator that draws noise even in evaluation draws the same for every window. */
  private float[] seeded(Features input, long seed) {
    synchronized (GENERATOR) {
      JniUtils.setSeed(seed);
      return pass(input);
    }
  }

  private float[] pass(Features input) {
    return torch.scoped(() -> convention(input).call(module, file, way, false).toFloatArray());
  }

  private TensorContract convention(Features input) {
    return TensorContract.ofEstimator(torch.array(input.values(), input.shape(1)), output);
  }

  @Override
  public void close() {
    module.close();
    torch.close();
  }
}
