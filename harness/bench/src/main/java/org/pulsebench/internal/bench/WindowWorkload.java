package org.pulsebench.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.prediction.NetworkRunner;
import org.pulsebench.internal.models.prediction.OperatorProfile;
import org.pulsebench.internal.models.prediction.WindowPredictor;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.internal.scoring.Scorer;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.summary.WindowStage;
import org.pulsebench.results.Rhythm;

/** A window's traces to its heart rate, with a clock around each stage. */
@SuppressWarnings("EnumOrdinal") // An array, so that timing a stage boxes nothing.
final class WindowWorkload implements Workload {
  private final long[] nanos = new long[WindowStage.values().length];
  private final Predictor predictor;
  private final Scorer scorer;
  private final InputCycle<Frames> windows;
  private final int context;

  /** The stage of a prediction's time that no clock inside it covers. */
  private final WindowStage remainder;

  private final List<Features> networkInputs = new ArrayList<>();
  private @Nullable NetworkRunner network;

  WindowWorkload(ProfiledMethods stage, MethodSpec method) {
    SampleRecording sample = SampleRecording.of(stage.protocol());
    Window first = sample.windows().get(0);
    context = first.from() - first.seen().from();
    windows = new InputCycle<>(sample.seenBy(method));
    scorer = new Scorer(stage.protocol().scorer());
    Band band = stage.protocol().band();
    RoughSource rough = method.roughSource(band);
    Predictor opened =
        method.model() == null
            ? rough::of
            : method
                .model()
                .open(
                    stage.trained(method).orElse(null),
                    frames -> timed(WindowStage.ROUGH, () -> rough.of(frames)),
                    band);
    if (opened instanceof WindowPredictor parts) {
      network = parts.runner();
      predictor =
          new WindowPredictor(
              new TimedRunner(parts.runner()),
              parts.preprocessing(),
              parts.output(),
              parts.rough(),
              parts.modelRateHz());
      remainder = WindowStage.PREPROCESSING;
    } else {
      predictor = opened;
      remainder = method.model() == null ? WindowStage.ROUGH : WindowStage.NETWORK;
    }
  }

  @Override
  public Rhythm call() {
    return read(windows.next());
  }

  private Rhythm read(Frames frames) {
    Arrays.fill(nanos, 0);
    networkInputs.clear();
    long started = System.nanoTime();
    Signal wave = predictor.predict(frames);
    nanos[remainder.ordinal()] =
        System.nanoTime()
            - started
            - nanos[WindowStage.ROUGH.ordinal()]
            - nanos[WindowStage.NETWORK.ordinal()];
    Rhythm rhythm =
        timed(
            WindowStage.READOUT,
            () -> scorer.rhythm(wave.slice(context, wave.length() - 2 * context)));
    StageProfiler.record(nanos);
    return rhythm;
  }

  private <T> T timed(WindowStage stage, Supplier<T> work) {
    long started = System.nanoTime();
    T result = work.get();
    nanos[stage.ordinal()] += System.nanoTime() - started;
    return result;
  }

  /** The operators of all of a window's passes through the network, if its engine tells them. */
  Optional<OperatorProfile> operators(Path scratch) {
    call();
    return network == null
        ? Optional.empty()
        : network
            .profile(networkInputs.get(0), scratch)
            .map(
                pass ->
                    new OperatorProfile(pass.shares(), pass.multiplyAdds() * networkInputs.size()));
  }

  @Override
  public void describe(WorkloadArrays arrays) {
    arrays.put(
        "output", windows.all().stream().mapToDouble(frames -> read(frames).hrBpm()).toArray());
  }

  @Override
  public void close() {
    predictor.close();
  }

  private final class TimedRunner implements NetworkRunner {
    private final NetworkRunner runner;

    TimedRunner(NetworkRunner runner) {
      this.runner = runner;
    }

    @Override
    public Path file() {
      return runner.file();
    }

    @Override
    public float[] run(Features input) {
      networkInputs.add(input);
      return timed(WindowStage.NETWORK, () -> runner.run(input));
    }

    @Override
    public void close() {
      runner.close();
    }
  }
}
