package org.pulsebench.internal.summary;

import java.util.Comparator;
import java.util.Map;
import org.pulsebench.internal.text.NaturalOrder;
import org.pulsebench.results.Trial;

/** A tested person. The same id in two datasets means two people, unless the run says otherwise. */
record SubjectId(String dataset, String id) {
  static final Comparator<SubjectId> ORDER =
      Comparator.comparing(SubjectId::dataset, NaturalOrder.TEXT)
          .thenComparing(SubjectId::id, NaturalOrder.TEXT);

  static SubjectId of(Trial trial, Map<String, String> samePeople) {
    return new SubjectId(
        samePeople.getOrDefault(trial.dataset(), trial.dataset()), trial.subject());
  }

  String qualified() {
    return dataset + "/" + id;
  }
}
