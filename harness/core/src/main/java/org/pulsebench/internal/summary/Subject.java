package org.pulsebench.internal.summary;

import java.util.Comparator;
import java.util.Map;
import org.pulsebench.internal.text.NaturalOrder;
import org.pulsebench.results.Trial;

/** A tested person. The same id in two datasets means two people, unless the run says otherwise. */
record Subject(String dataset, String id) {
  static final Comparator<Subject> ORDER =
      Comparator.comparing(Subject::dataset, NaturalOrder.TEXT)
          .thenComparing(Subject::id, NaturalOrder.TEXT);

  static Subject of(Trial trial, Map<String, String> samePeople) {
    return new Subject(samePeople.getOrDefault(trial.dataset(), trial.dataset()), trial.subject());
  }

  String qualified() {
    return dataset + "/" + id;
  }
}
