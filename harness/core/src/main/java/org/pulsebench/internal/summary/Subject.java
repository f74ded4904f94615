package org.pulsebench.internal.summary;

import java.util.Comparator;
import org.pulsebench.internal.text.NaturalOrder;
import org.pulsebench.results.Trial;

/** A tested person. The same id in two datasets means two people. */
record Subject(String dataset, String id) {
  static final Comparator<Subject> ORDER =
      Comparator.comparing(Subject::dataset, NaturalOrder.TEXT)
          .thenComparing(Subject::id, NaturalOrder.TEXT);

  static Subject of(Trial trial) {
    return new Subject(trial.dataset(), trial.subject());
  }

  String qualified() {
    return dataset + "/" + id;
  }
}
