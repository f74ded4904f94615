package org.pulsebench.internal.plan;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pulsebench.api.Recording;
import org.pulsebench.internal.spec.DatasetSpec;
import org.pulsebench.results.Exclusion;
import org.pulsebench.results.Trial;

/** A recording together with the dataset that it is from. */
public record DatasetRecording(DatasetSpec<?> dataset, Recording recording) {
  /** A person. The same id in two datasets means two people, unless the spec says otherwise. */
  public record Subject(String dataset, String id) {
    @Override
    public String toString() {
      return dataset + "/" + id;
    }
  }

  public Subject subject() {
    return new Subject(dataset.people(), recording.subject());
  }

  public String label() {
    return dataset.name() + "/" + recording.id();
  }

  public Exclusion excluded(String reason) {
    return new Exclusion(dataset.name(), recording.id(), reason);
  }

  /** The subject under this recording's own dataset, as in {@code ubfc/subject1}. */
  public String subjectLabel() {
    return dataset.name() + "/" + recording.subject();
  }

  /** Whether the dataset's {@code where} keeps a moment of the recording. */
  boolean wantedAt(double seconds) {
    return new TagFilter(dataset.where()).keeps(recording, seconds);
  }

  /** What marks this recording's rows in a run's results. */
  public Trial row(String method, long seed, int fold) {
    return new Trial(method, seed, fold, dataset.name(), recording.subject(), recording.id());
  }

  List<Path> files() {
    return Stream.concat(recording.sourceFiles().stream(), recording.referenceFiles().stream())
        .distinct()
        .toList();
  }

  /** Takes the dataset's location out of a message, since results hold no machine's paths. */
  String withoutFolder(String message) {
    Path folder = dataset.path();
    return folder == null
        ? message
        : message.replace(folder + File.separator, "").replace(folder.toString(), ".");
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof DatasetRecording item
        && dataset.name().equals(item.dataset.name())
        && recording.id().equals(item.recording.id());
  }

  @Override
  public int hashCode() {
    return dataset.name().hashCode() * 31 + recording.id().hashCode();
  }
}
