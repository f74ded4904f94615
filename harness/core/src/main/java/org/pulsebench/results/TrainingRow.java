package org.pulsebench.results;

import java.util.List;
import org.pulsebench.api.TrainingHistory;

/** One training of a run, with the subjects that it saw. */
public record TrainingRow(
    String method,
    long seed,
    int fold,
    List<String> trainingSubjects,
    List<String> validationSubjects,
    TrainingHistory history) {}
