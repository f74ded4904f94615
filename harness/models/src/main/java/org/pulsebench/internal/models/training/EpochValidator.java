package org.pulsebench.internal.models.training;

import java.util.List;
import java.util.function.Supplier;
import org.pulsebench.api.TrainingJob;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.windows.TrainingExample;
import org.pulsebench.internal.scoring.Readout;
import org.pulsebench.internal.scoring.ReferenceRate;
import org.pulsebench.internal.scoring.Scorer;
import org.pulsebench.internal.scoring.ScorerSettings;

/** Scores the estimator on the validation subjects after an epoch. */
record EpochValidator(List<Supplier<TrainingExample>> examples, int batchSize, TrainingJob job) {
  void addTo(TrainingCurves curves, Learner learner, int epoch) {
    if (examples.isEmpty()) {
      return;
    }
    double loss = 0;
    double errorBpm = 0;
    for (int from = 0; from < examples.size(); from += batchSize) {
      List<TrainingExample> batch =
          examples.subList(from, Math.min(examples.size(), from + batchSize)).stream()
              .map(Supplier::get)
              .toList();
      Learner.Prediction prediction = learner.judge(batch);
      loss += prediction.loss() * batch.size();
      for (int i = 0; i < batch.size(); i++) {
        float[] label = batch.get(i).label();
        errorBpm +=
            Math.abs(
                bpm(prediction.waveforms(), i * label.length, label.length)
                    - (batch.get(i).hasWaveform()
                        ? bpm(label, 0, label.length)
                        : batch.get(i).bpm()));
      }
    }
    if (!Double.isFinite(loss)) {
      throw DivergenceMessage.of("the validation loss became " + loss + " at the end", epoch);
    }
    curves.add(TrainingCurves.VALIDATION_LOSS, loss / examples.size());
    curves.add(TrainingCurves.VALIDATION_ERROR, errorBpm / examples.size());
  }

  private double bpm(float[] values, int from, int length) {
    Scorer scorer =
        new Scorer(new ScorerSettings(Readout.BEATS, job.band(), ReferenceRate.WAVEFORM));
    return scorer.rhythm(Features.signal(values, from, length, job.rateHz())).hrBpm();
  }
}
