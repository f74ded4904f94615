package org.pulsebench.internal.plan;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.TaskWorkspace;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.scoring.ScoredRecording;
import org.pulsebench.internal.scoring.Scorer;
import org.pulsebench.internal.spec.MethodSpec;

/** Passes a method's stored waveforms through the one scorer. */
record Scoring(MethodChoice choice, Task prediction, TestSet set) implements Task.Work {
  @Override
  public void perform(Cache cache, TaskWorkspace workspace) {
    MethodSpec method = choice.method(cache);
    Scorer scorer = new Scorer(set.protocol().scorer());
    SamplePicker picker = new SamplePicker(method, set, scorer);
    List<UnitScores.OfRecording> recordings = new ArrayList<>();
    Path file = cache.read(prediction.key()).resolve(Prediction.FILE);
    try (DataInputStream in = BinaryIo.open(file)) {
      set.forEach(
          cache,
          method,
          (index, input, windows) -> {
            Clip clip = input.clip();
            List<Signal> estimates = new ArrayList<>();
            while (estimates.size() < windows.size()) {
              estimates.add(clip.reference().with(BinaryIo.readDoubles(in)));
            }
            ScoredRecording scored = scorer.score(clip, windows, estimates);
            recordings.add(new UnitScores.OfRecording(index, scored.windows(), scored.recording()));
            picker.offer(index, clip, windows, estimates, scored.windows());
          });
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
    new UnitScores(recordings, picker.samples()).write(workspace.output());
  }
}
