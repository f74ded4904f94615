package org.pulsebench.internal.models.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsebench.api.TrainingJob;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.features.Preprocessing;

/** Windows of the validation subjects, prepared one by one exactly as test windows are. */
public final class ValidationWindows {
  /** Validation runs every epoch, so its cost is bounded. */
  private static final int MOST = 256;

  private static final int STEPS_PER_WINDOW = 4;

  private record Window(AlignedClip clip, int start, double bpm) {}

  private ValidationWindows() {}

  public static List<Example> of(
      List<AlignedClip> clips, TrainingJob job, Preprocessing preprocessing, Conditioning label) {
    int length = (int) Math.round(job.windowSeconds() * job.rateHz());
    List<Window> windows = new ArrayList<>();
    for (AlignedClip clip : clips) {
      for (int at = 0; at + length <= clip.length(); at += Math.max(1, length / STEPS_PER_WINDOW)) {
        int start = at;
        clip.bpm(start, length).ifPresent(bpm -> windows.add(new Window(clip, start, bpm)));
      }
    }
    int count = Math.min(MOST, windows.size());
    return IntStream.range(0, count)
        .mapToObj(i -> windows.get((int) ((long) i * windows.size() / count)))
        .map(
            window ->
                Example.of(
                    preprocessing.of(
                        window.clip().clip().frames().slice(window.start(), length), job.rough()),
                    label.apply(window.clip().label(window.start(), 1, length)),
                    window.bpm()))
        .toList();
  }
}
