package org.pulsebench.internal.models.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pulsebench.api.TrainingJob;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.features.Preprocessing;

/** Windows of the validation subjects, prepared one by one exactly as test windows are. */
public final class ValidationWindows {
  /** Validation runs every epoch, so its cost is bounded. */
  private static final int MOST = 256;

  private static final int MOST_OF_PIXELS = 32;

  private static final int STEPS_PER_WINDOW = 4;

  private record Window(AlignedClip clip, int start, double bpm) {}

  private ValidationWindows() {}

  /** Windows of pixels are made anew whenever they are asked for, and are not held. */
  public static List<Supplier<TrainingExample>> of(
      List<AlignedClip> clips, TrainingJob job, Preprocessing preprocessing, Conditioning label) {
    int length =
        preprocessing.chunk() > 0
            ? preprocessing.chunk()
            : (int) Math.round(job.windowSeconds() * job.rateHz());
    List<Window> windows = new ArrayList<>();
    for (AlignedClip clip : clips) {
      for (int at = 0; at + length <= clip.length(); at += Math.max(1, length / STEPS_PER_WINDOW)) {
        int start = at;
        clip.bpm(start, length).ifPresent(bpm -> windows.add(new Window(clip, start, bpm)));
      }
    }
    boolean pixels = preprocessing.pixels() != null;
    int count = Math.min(pixels ? MOST_OF_PIXELS : MOST, windows.size());
    return IntStream.range(0, count)
        .mapToObj(i -> windows.get((int) ((long) i * windows.size() / count)))
        .<Supplier<TrainingExample>>map(
            window ->
                () ->
                    TrainingExample.of(
                        preprocessing.of(
                            window.clip().clip().frames().slice(window.start(), length),
                            job.rough()),
                        label.apply(window.clip().label(window.start(), 1, length)),
                        window.bpm()))
        .map(example -> pixels ? example : held(example.get()))
        .toList();
  }

  private static Supplier<TrainingExample> held(TrainingExample example) {
    return () -> example;
  }
}
