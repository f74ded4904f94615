package org.pulsebench.internal.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.internal.toys.Study;

class RunFolderTest {
  private static final String SPEC = Study.HEAD + "methods: {pos: {rough: pos}}\n";

  @TempDir Path folder;

  @Test
  void aFolderThatIsNotARunIsLeftAlone() {
    Study study = Study.of(folder, 1);
    Path theirs = study.write("mine/results.json", "{\"format\": 1}");
    assertThatThrownBy(() -> study.run(study.load(SPEC), "mine"))
        .hasMessageContaining("is not a PulseBench run");
    assertThatThrownBy(() -> study.run(study.load(SPEC), "mine/results.json"))
        .hasMessageContaining("is not a PulseBench run");
    assertThat(Folders.list(folder.resolve("mine"))).containsExactly(theirs);
  }

  @Test
  void aFolderInUseIsRefused() {
    Study study = Study.of(folder, 1);
    try (RunFolder held = RunFolder.claim(folder.resolve("run"))) {
      assertThatThrownBy(() -> study.run(study.load(SPEC), "run"))
          .hasMessageContaining("in use by another run");
    }
  }

  @Test
  void anEarlierRunWithOtherResultsIsKeptAndUsersFilesStay() throws Exception {
    Study study = Study.of(folder, 2);
    study.run(study.load(SPEC), "run");
    String first = Files.readString(folder.resolve("run/results.json"));
    Path notes = study.write("run/notes.txt", "mine");
    study.run(study.load(SPEC), "run");
    assertThat(folder.resolve("run/earlier")).doesNotExist();
    study.run(study.load(SPEC, "methods.pos.rough=green"), "run");
    assertThat(folder.resolve("run/earlier/1/results.json")).hasContent(first);
    assertThat(RunFiles.results(folder.resolve("run/earlier/1")).complete()).isTrue();
    assertThat(Files.readString(folder.resolve("run/results.json"))).isNotEqualTo(first);
    assertThat(notes).hasContent("mine");
  }

  @Test
  void aFailureWhileWritingLeavesTheEarlierRunInPlace() throws Exception {
    Study study = Study.of(folder, 2);
    study.run(study.load(SPEC), "run");
    List<Path> files = Folders.files(folder.resolve("run"));
    String first = Files.readString(folder.resolve("run/results.json"));
    assertThatThrownBy(
            () ->
                study
                    .runner()
                    .run(
                        study.load(SPEC, "name=other"),
                        folder.resolve("run"),
                        false,
                        staging -> {
                          throw IoFailure.of(
                              "write", staging, new IOException("No space left on device"));
                        }))
        .hasMessageContaining("No space left");
    assertThat(Folders.files(folder.resolve("run"))).isEqualTo(files);
    assertThat(folder.resolve("run/results.json")).hasContent(first);
  }

  @Test
  void anyNameBecomesOneDistinctPathSegment() {
    List<String> names =
        List.of("pos", "..", ".", "a/b", "a_b", "a|b", "<script>", "-rf", "x".repeat(400), "ü", "");
    assertThat(names.stream().map(RunFolder::fileName))
        .doesNotHaveDuplicates()
        .contains("pos")
        .allMatch(name -> name.matches("[^./-][^/|<>]{0,119}") || name.matches("-[0-9a-f]{8}"));
  }
}
