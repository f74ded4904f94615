package org.pulsebench.internal.bench;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.models.onnx.RuntimeSettings.Optimization;

/**
 * Which cases are wanted. Inference is timed at every combination of the last four lists.
 *
 * @param names empty for all
 */
public record CaseSelection(
    Set<HotPathGroup> groups,
    Set<String> names,
    List<InferenceEngine> engines,
    List<Integer> batches,
    List<Integer> threads,
    List<Optimization> optimizations) {
  private static final int MOST = 1024;

  public CaseSelection {
    batches = checked("--batch", batches);
    threads = checked("--threads", threads);
  }

  private static List<Integer> checked(String option, List<Integer> counts) {
    for (int count : counts) {
      if (count < 1 || count > MOST) {
        throw new InputException(option + " must be from 1 to " + MOST + ", not " + count);
      }
    }
    return counts;
  }

  List<BenchmarkCase.Load> loads() {
    Set<BenchmarkCase.Load> loads = new LinkedHashSet<>();
    for (InferenceEngine engine : engines) {
      for (int batch : batches) {
        for (int count : threads) {
          for (Optimization level : optimizations) {
            loads.add(
                new BenchmarkCase.Load(
                    engine, batch, count, engine == InferenceEngine.ONNX ? level : null));
          }
        }
      }
    }
    return List.copyOf(loads);
  }
}
