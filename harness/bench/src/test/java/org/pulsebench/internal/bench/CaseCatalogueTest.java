package org.pulsebench.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.models.onnx.RuntimeSettings.Optimization;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.runs.RunFolder;

class CaseCatalogueTest {
  private static final String METHODS =
      "methods: {pos: {rough: pos}, net: {model: {type: pulsegan, width: 0.1}}}";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void coversEveryInstalledRoughMethodAndBuiltInModel() {
    List<String> cases =
        cases(ProfiledMethods.installed(folder, null), false, EnumSet.allOf(HotPathGroup.class));

    Plugins.roughMethods().keySet().forEach(name -> assertThat(cases).contains("rough " + name));
    for (String model : List.of("pulsegan", "dual-gan", "palm-gan", "region-unet")) {
      assertThat(cases)
          .contains("window " + model, "inference " + model + " pytorch batch=1 threads=2")
          .anyMatch(text -> text.startsWith("training " + model));
    }
    assertThat(cases)
        .contains("fft 1024", "scorer all-metrics", "regions face", "regions palm")
        .doesNotHaveDuplicates();
  }

  @Test
  void sweepsTheOptimisationLevelOnOnnxRuntimeAlone() {
    assertThat(
            cases(
                ProfiledMethods.untrained(METHODS, folder, null),
                true,
                Set.of(HotPathGroup.INFERENCE)))
        .containsExactly(
            "inference net onnx batch=1 threads=1 optimization=none",
            "inference net onnx batch=1 threads=1 optimization=all",
            "inference net onnx batch=1 threads=2 optimization=none",
            "inference net onnx batch=1 threads=2 optimization=all",
            "inference net pytorch batch=1 threads=1",
            "inference net pytorch batch=1 threads=2");
  }

  @Test
  void saysSoWhenARunLacksAModel() {
    ProfiledMethods stage = ProfiledMethods.untrained(METHODS, folder, null);
    Folders.delete(RunFolder.model(folder, "net", 1, 1));

    assertThat(cases(stage, true, Set.of(HotPathGroup.WINDOW))).containsExactly("window pos");
    assertThat(warnings).containsExactly("net is not timed: the run holds no trained model of it");
    assertThatThrownBy(() -> cases(stage, true, Set.of(HotPathGroup.INFERENCE)))
        .hasMessageContaining("nothing to profile");
  }

  @Test
  void refusesADamagedModelBeforeAnyFork() throws IOException {
    ProfiledMethods stage = ProfiledMethods.untrained(METHODS, folder, null);
    Files.writeString(RunFolder.model(folder, "net", 1, 1), "not a model");

    assertThatThrownBy(() -> cases(stage, true, Set.of(HotPathGroup.WINDOW)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1-1.onnx");
  }

  @Test
  void fillsOnlyTheFreeAxesOfAnInput() {
    OnnxInput fixed = new OnnxInput(new long[] {1, 3, 8, 0});
    assertThat(fixed.shape(1, 300, 16)).containsExactly(1, 3, 8, 300);
    assertThat(fixed.takes(16)).isFalse();
    assertThat(new OnnxInput(new long[] {0, 256}).shape(16, 300, 16)).containsExactly(16, 256);
  }

  private List<String> cases(ProfiledMethods stage, boolean ofRun, Set<HotPathGroup> groups) {
    CaseSelection selection =
        new CaseSelection(
            groups,
            Set.of(),
            List.of(InferenceEngine.values()),
            List.of(1),
            List.of(1, 2),
            List.of(Optimization.NONE, Optimization.ALL));
    return new CaseCatalogue(stage, selection, ofRun, warnings::add)
        .cases().stream().map(BenchmarkCase::toString).toList();
  }
}
