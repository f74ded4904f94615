package org.pulsebench.internal.bench;

import org.pulsebench.api.Frames;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.internal.scoring.Scorer;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.results.Rhythm;

/** The whole path from one window's traces to its heart rate, as a run scores it. */
final class WindowWorkload implements Workload {
  private final Predictor predictor;
  private final Scorer scorer;
  private final Rotation<Frames> windows;
  private final int context;

  WindowWorkload(Stage stage, MethodSpec method) {
    Sitting sitting = Sitting.of(stage.protocol());
    Window first = sitting.windows().get(0);
    context = first.from() - first.seen().from();
    windows = new Rotation<>(sitting.seenBy(method));
    scorer = new Scorer(stage.protocol().scorer());
    predictor = method.open(stage.trained(method).orElse(null), stage.protocol().band());
  }

  @Override
  public Rhythm call() {
    return read(windows.next());
  }

  private Rhythm read(Frames frames) {
    Signal wave = predictor.predict(frames);
    return scorer.rhythm(wave.slice(context, wave.length() - 2 * context));
  }

  @Override
  public void describe(Specimen specimen) {
    specimen.put(
        "output", windows.all().stream().mapToDouble(frames -> read(frames).hrBpm()).toArray());
  }

  @Override
  public void close() {
    predictor.close();
  }
}
