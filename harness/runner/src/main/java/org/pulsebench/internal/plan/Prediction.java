package org.pulsebench.internal.plan;

import java.io.DataOutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Frames;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.TaskWorkspace;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.internal.spec.MethodSpec;

/** Runs a method on each test window, and stores the waveforms in the set's order. */
record Prediction(MethodChoice choice, @Nullable Task training, TestSet set) implements Task.Work {
  static final String FILE = "waveforms.bin";

  @Override
  public void perform(Cache cache, TaskWorkspace workspace) {
    MethodSpec method = choice.method(cache);
    Path trained = training == null ? null : TrainedModel.file(cache.read(training.key()), method);
    try (Predictor predictor = method.open(trained, set.protocol().band())) {
      AtomicFile.write(
          workspace.output().resolve(FILE),
          stream -> {
            DataOutputStream out = new DataOutputStream(stream);
            set.forEach(
                cache,
                method,
                (index, input, windows) -> {
                  for (Window window : windows) {
                    BinaryIo.writeDoubles(
                        out, predict(predictor, input.frames(), window).samples());
                  }
                });
          });
    }
  }

  /** The method gets a copy of its window and context: no other frames, and no reference. */
  static Signal predict(Predictor predictor, Frames frames, Window window) {
    Span seen = window.seen();
    Signal wave = predictor.predict(frames.slice(seen.from(), seen.count()));
    if (wave.length() != seen.count()) {
      throw new InputException(
          "the method returned " + wave.length() + " samples for a window of " + seen.count());
    }
    return wave.slice(window.from() - seen.from(), window.count());
  }
}
