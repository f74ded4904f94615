package org.pulsebench.internal.summary;

import java.util.ArrayList;
import java.util.List;
import org.pulsebench.results.Comparison;

/** Warnings about what the amount of data cannot support. */
final class Caveats {
  /**
   * Below this, intervals of skewed errors miss the true value far more often than 1 time in 20.
   */
  private static final int FEW_SUBJECTS = 10;

  private static final double SHORT_SPAN_SECONDS = 120;

  private Caveats() {}

  static List<String> of(RunMeasurements evidence, int subjects, List<Comparison> comparisons) {
    List<String> caveats = new ArrayList<>();
    if (subjects == 1) {
      caveats.add("One test subject is too few subjects for intervals, or to tell methods apart.");
    } else if (comparisons.stream().anyMatch(Caveats::undecidable)) {
      caveats.add(
          "Too few subjects to tell these methods apart: with "
              + subjects
              + ", no difference can reach significance. Test more subjects or plan fewer comparisons.");
    }
    if (subjects > 1 && subjects < FEW_SUBJECTS) {
      caveats.add(
          "With only " + subjects + " test subjects, the 95 % intervals may be too narrow.");
    }
    long brief = briefRecordings(evidence);
    if (brief > 0) {
      caveats.add(
          "LF, HF and breathing rate rest on less than two minutes of beats in "
              + brief
              + (brief == 1 ? " recording." : " recordings."));
    }
    return caveats;
  }

  private static boolean undecidable(Comparison comparison) {
    return comparison.verdict() == Comparison.Verdict.TOO_FEW_SUBJECTS
        && comparison.metric().equals(Metric.HR_MAE_BPM.id());
  }

  private static long briefRecordings(RunMeasurements evidence) {
    return evidence.recordingRows().stream()
        .filter(
            row ->
                row.score().referenceVariability() != null
                    && row.score().spanSeconds() < SHORT_SPAN_SECONDS)
        .map(row -> List.of(row.trial().dataset(), row.trial().recording()))
        .distinct()
        .count();
  }
}
