package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pulsebench.api.Frames;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Signal;
import org.pulsebench.api.TrainingClip;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.Protocol;

/** Cuts a recording into the unbroken stretches that a model may train on. */
final class TrainingClips {
  /** A rate from beats needs a few of them. */
  private static final double RATE_SECONDS = 4;

  private TrainingClips() {}

  static List<TrainingClip> of(
      DatasetRecording item,
      RecordingTasks.MethodInput input,
      MethodSpec method,
      Protocol protocol) {
    Clip clip = input.clip();
    if (!clip.hasWaveform() && requireNonNull(method.model()).needsWaveform()) {
      throw new InputException(
          item.label()
              + " has a reference without a waveform, which the model's losses need; train on"
              + " other recordings, or with losses that need only a rate (psd_cross_entropy,"
              + " heart_rate)");
    }
    long shortest = Math.round(protocol.window().seconds() * protocol.rateHz());
    List<TrainingClip> clips = new ArrayList<>();
    for (Span usable : clip.usableSpans()) {
      for (Span part :
          Span.where(usable.count(), i -> item.wantedAt((usable.from() + i) / protocol.rateHz()))) {
        if (part.count() >= shortest) {
          clips.add(of(item, input, new Span(usable.from() + part.from(), part.count())));
        }
      }
    }
    return clips;
  }

  private static TrainingClip of(
      DatasetRecording item, RecordingTasks.MethodInput input, Span span) {
    Clip clip = input.clip();
    String subject = item.subject().toString();
    Frames frames = input.frames().slice(span.from(), span.count());
    return clip.hasWaveform()
        ? new TrainingClip(
            item.label(), subject, frames, clip.reference().slice(span.from(), span.count()))
        : TrainingClip.ofRates(item.label(), subject, frames, rates(clip, span));
  }

  private static Signal rates(Clip clip, Span span) {
    int count = (int) Math.min(span.count(), Math.round(RATE_SECONDS * clip.frames().rateHz()));
    double[] bpm = new double[span.count()];
    Arrays.setAll(
        bpm,
        i ->
            clip.oximeterBpm(
                span.from() + Math.max(0, Math.min(span.count() - count, i - count / 2)), count));
    return clip.reference().with(bpm);
  }
}
