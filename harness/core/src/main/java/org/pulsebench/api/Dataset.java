package org.pulsebench.api;

import java.util.List;

/**
 * The recordings found in one place.
 *
 * @param recordings in an order that does not depend on the file system
 * @param synthetic whether they were generated, which is then said beside every figure
 * @param officialFolds the test subjects of each published fold; empty if none is published
 * @param notes what a user should know about the dataset as a whole
 * @param officialValidation the subjects that the published split validates on; empty if it names
 *     none, and they are then chosen among the training subjects
 */
public record Dataset(
    List<Recording> recordings,
    boolean synthetic,
    List<List<String>> officialFolds,
    List<String> notes,
    List<String> officialValidation) {
  public Dataset {
    recordings = List.copyOf(recordings);
    officialFolds = List.copyOf(officialFolds);
    notes = List.copyOf(notes);
    officialValidation = List.copyOf(officialValidation);
  }

  public Dataset(
      List<Recording> recordings,
      boolean synthetic,
      List<List<String>> officialFolds,
      List<String> notes) {
    this(recordings, synthetic, officialFolds, notes, List.of());
  }
}
