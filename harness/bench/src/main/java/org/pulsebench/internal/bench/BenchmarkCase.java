package org.pulsebench.internal.bench;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.models.onnx.RuntimeSettings;
import org.pulsebench.internal.models.onnx.RuntimeSettings.Optimization;

/**
 * One thing that is timed.
 *
 * @param name a method of the spec, or within its group a size, a task or a kind of skin
 * @param load how a network is run; null outside inference and training
 */
public record BenchmarkCase(HotPathGroup group, String name, @Nullable Load load) {
  /** The optimisation level is ONNX Runtime's, and null on PyTorch. */
  public record Load(
      InferenceEngine engine, int batch, int threads, @Nullable Optimization optimization) {
    RuntimeSettings runtime() {
      return new RuntimeSettings(threads, requireNonNull(optimization));
    }

    @Override
    public String toString() {
      String level = optimization == null ? "" : " optimization=" + optimization;
      return (engine + " batch=" + batch + " threads=" + threads + level).toLowerCase(Locale.ROOT);
    }
  }

  BenchmarkCase(HotPathGroup group, String name) {
    this(group, name, null);
  }

  @Override
  public String toString() {
    return group.id() + " " + name + (load == null ? "" : " " + load);
  }
}
