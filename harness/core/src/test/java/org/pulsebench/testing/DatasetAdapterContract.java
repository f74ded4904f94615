package org.pulsebench.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Setting;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.plugins.Plugins;

/**
 * What the harness relies on in every dataset adapter. A test extends this, names the adapter and
 * writes a small dataset; each check then works on a copy of it.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class DatasetAdapterContract<S extends Record> {
  private Path original;

  protected abstract DatasetAdapter<S> adapter();

  /** Writes two or more sound recordings, of a few seconds each, into an empty folder. */
  protected abstract void writeDataset(Path folder) throws IOException;

  protected S settings() {
    return adapter().defaults();
  }

  @BeforeAll
  final void writeOnce(@TempDir Path folder) throws IOException {
    original = folder;
    writeDataset(folder);
  }

  protected final Dataset open(Path folder) {
    return adapter().open(folder, settings());
  }

  /** A copy of the dataset that a test may change. */
  protected final Path copyTo(Path target) throws IOException {
    try (Stream<Path> paths = Files.walk(original)) {
      // Backwards, so that a listing in order of creation differs from the original's.
      for (Path file :
          paths.filter(Files::isRegularFile).sorted(Comparator.reverseOrder()).toList()) {
        Path copy = target.resolve(original.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return Files.createDirectories(target);
  }

  @Test
  public void isInstalledUnderAKebabCaseName() {
    assertThat(adapter().name()).matches("[a-z0-9]+(-[a-z0-9]+)*");
    assertThat(Plugins.adapters().get(adapter().name())).isInstanceOf(adapter().getClass());
  }

  @Test
  public void describesItselfAndEverySetting() {
    assertThat(List.of(adapter().description(), adapter().layout()))
        .allSatisfy(line -> assertThat(line).isNotBlank().doesNotContain("\n"));
    for (RecordComponent component : adapter().defaults().getClass().getRecordComponents()) {
      assertThat(component.getAnnotation(Setting.class)).as(component.getName()).isNotNull();
      assertThat(component.getName()).isNotIn("adapter", "path", "exclude");
    }
  }

  @Test
  public void everyRecordingHasItsOwnIdAndASubject() {
    Dataset dataset = open(original);

    assertThat(ids(dataset))
        .hasSizeGreaterThan(1)
        .doesNotHaveDuplicates()
        .noneMatch(String::isBlank);
    assertThat(dataset.recordings()).noneMatch(recording -> recording.subject().isBlank());
    assertThat(dataset.officialFolds().stream().flatMap(List::stream)).doesNotHaveDuplicates();
  }

  @Test
  public void tracesAndReferenceShareAClockThatStartsAtTheFirstFrame() {
    for (Recording recording : open(original).recordings()) {
      Traces traces = recording.readTraces();
      double[] frames = traces.timesSeconds();
      double[] labels = recording.readReference(traces).pulse().timesSeconds();

      assertThat(traces.contents()).isEqualTo(recording.contents());
      assertThat(frames).startsWith(0).isSorted();
      assertThat(labels).isSorted();
      assertThat(labels[0]).isLessThan(frames[frames.length - 1]);
      assertThat(labels[labels.length - 1]).isPositive();
    }
  }

  @Test
  public void aCopyUnderAnotherPathAmongStrayFilesReadsAlike(@TempDir Path temporary)
      throws IOException {
    Path copy = copyTo(temporary.resolve("my data (copy 2)"));
    litter(copy);

    assertThat(fingerprints(open(copy))).isEqualTo(fingerprints(open(original)));
  }

  @Test
  public void aWrappingFolderIsSeenThrough(@TempDir Path temporary) throws IOException {
    copyTo(temporary.resolve("download"));
    copyTo(temporary.resolve("__MACOSX/download"));

    assertThat(ids(open(temporary))).isEqualTo(ids(open(original)));
  }

  @Test
  public void aFolderWithoutRecordingsIsRefusedByName(@TempDir Path empty) {
    assumeTrue(adapter().needsFolder(), "the adapter reads no files");
    for (Path folder : List.of(empty, empty.resolve("absent"))) {
      assertThatThrownBy(() -> open(folder))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(folder.toString());
    }
  }

  @ParameterizedTest
  @CsvSource({"source,deleted", "source,emptied", "reference,deleted", "reference,emptied"})
  public void aBrokenRecordingIsListedAndFailsWhenRead(
      String part, String fate, @TempDir Path temporary) throws IOException {
    assumeTrue(adapter().needsFolder(), "the adapter reads no files");
    Recording sound = open(copyTo(temporary)).recordings().get(0);
    for (Path file : part.equals("source") ? sound.sourceFiles() : sound.referenceFiles()) {
      Files.delete(file);
      if (fate.equals("emptied")) {
        Files.createFile(file);
      }
    }
    Dataset dataset = open(temporary);
    Recording broken = dataset.recordings().get(0);

    assertThat(ids(dataset)).isEqualTo(ids(open(original)));
    assertThat(broken.recipe()).doesNotContain(temporary.toString());
    assertThat(catchThrowable(broken::contents))
        .matches(failure -> failure == null || failure instanceof InputException);
    assertThat(broken.sourceFiles()).allMatch(Files::exists);
    assertThatThrownBy(() -> broken.readReference(broken.readTraces()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(temporary.toString());
  }

  private static void litter(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.toList()) {
        if (Files.isDirectory(path)) {
          for (String name : List.of("Thumbs.db", ".DS_Store", "README.txt")) {
            Files.writeString(path.resolve(name), "stray");
          }
        } else {
          Files.writeString(path.resolveSibling("._" + path.getFileName()), "stray");
        }
      }
    }
  }

  private static List<String> ids(Dataset dataset) {
    return dataset.recordings().stream().map(Recording::id).toList();
  }

  private static List<String> fingerprints(Dataset dataset) {
    return dataset.recordings().stream().map(DatasetAdapterContract::fingerprint).toList();
  }

  private static String fingerprint(Recording recording) {
    Traces traces = recording.readTraces();
    Reference reference = recording.readReference(traces);
    Hasher numbers = new Hasher().add(traces.timesSeconds()).add(reference.pulse().values());
    traces.regions().values().forEach(region -> numbers.add(region.green()));
    traces.columns().values().forEach(numbers::add);
    recording.sourceFiles().forEach(file -> numbers.add(Hasher.ofFile(file)));
    return List.of(
            recording.id(),
            recording.subject(),
            recording.tags(0),
            recording.recipe(),
            traces.notes(),
            reference.notes(),
            numbers.hex())
        .toString();
  }
}
