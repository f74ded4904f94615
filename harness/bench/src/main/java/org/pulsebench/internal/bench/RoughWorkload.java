package org.pulsebench.internal.bench;

import org.pulsebench.api.Frames;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.spec.MethodSpec;

/** One window's rough signal. */
final class RoughWorkload implements Workload {
  private final RoughSource source;
  private final String region;
  private final InputCycle<Frames> windows;

  RoughWorkload(ProfiledMethods stage, MethodSpec method) {
    source = method.roughSource(stage.protocol().band());
    region = method.region();
    windows = new InputCycle<>(SampleRecording.of(stage.protocol()).seenBy(method));
  }

  @Override
  public Signal call() {
    return source.of(windows.next());
  }

  @Override
  public void describe(WorkloadArrays arrays) {
    arrays.putRows("red", windows.all(), frames -> frames.region(region).red());
    arrays.putRows("green", windows.all(), frames -> frames.region(region).green());
    arrays.putRows("blue", windows.all(), frames -> frames.region(region).blue());
    arrays.putRows("output", windows.all(), frames -> source.of(frames).samples());
  }
}
