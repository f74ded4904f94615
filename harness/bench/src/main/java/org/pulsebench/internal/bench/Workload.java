package org.pulsebench.internal.bench;

import static java.util.Objects.requireNonNull;

import org.pulsebench.api.CropSettings;

/** A hot path with its input prepared. JMH and the side-by-side benchmark time the same calls. */
interface Workload extends AutoCloseable {
  /** Does the work once, and returns its result so that the compiler cannot drop it. */
  Object call();

  /** Adds inputs and outputs, for a baseline to start from and to agree with. */
  void describe(WorkloadArrays arrays);

  @Override
  default void close() {}

  static Workload open(BenchmarkCase chosen, ProfiledMethods stage) {
    return switch (chosen.group()) {
      case FFT -> new FftWorkload(Integer.parseInt(chosen.name()));
      case ROUGH -> new RoughWorkload(stage, stage.method(chosen.name()));
      case SCORER -> new ScorerWorkload(stage.protocol(), chosen.name());
      case REGIONS -> new RegionsWorkload(stage, chosen.name());
      case WINDOW -> new WindowWorkload(stage, stage.method(chosen.name()));
      case INFERENCE, TRAINING -> network(chosen, stage);
    };
  }

  private static Workload network(BenchmarkCase chosen, ProfiledMethods stage) {
    BenchmarkCase.Load load = requireNonNull(chosen.load());
    var method = stage.method(chosen.name());
    return load.engine() == InferenceEngine.ONNX
        ? new OnnxWorkload(
            stage.onnx(method).orElseThrow(),
            stage.samples(),
            method.crop().map(CropSettings::side).orElse(0),
            load)
        : new TorchWorkload(stage, method, load, chosen.group() == HotPathGroup.TRAINING);
  }
}
