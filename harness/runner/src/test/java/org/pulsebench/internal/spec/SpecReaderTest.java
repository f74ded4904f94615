package org.pulsebench.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.plan.DatasetRecording;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.toys.Study;
import org.pulsebench.results.Threshold;

class SpecReaderTest {
  private static final String TOY = Study.HEAD + "methods:\n  m: {model: toy}\n";

  @TempDir Path folder;
  private Study study;

  @BeforeEach
  void writeRecordings() {
    study = Study.of(folder, 4);
  }

  private static Map<String, Double> loss(Spec spec, int method) {
    return spec.methods().get(method).model().training().loss();
  }

  @Test
  void theSplitDefaultsToNoneUnlessSomethingTrains() {
    Spec classic = study.load(Study.HEAD + "methods: {pos: {rough: pos}}").spec();
    assertThat(classic.protocol().split().kind()).isEqualTo(Split.Kind.NONE);
    assertThat(classic.seeds()).containsExactly(1L);
    assertThat(study.load(TOY).folds()).hasSize(3);
  }

  @Test
  void aLossMapReplacesTheMixAndADottedKeyChangesOneWeight() {
    assertThat(loss(study.load(TOY, "methods.m.loss={waveform: 2}").spec(), 0))
        .isEqualTo(Map.of("waveform", 2.0));
    assertThat(loss(study.load(TOY, "methods.m.loss.waveform=2").spec(), 0))
        .isEqualTo(Map.of("waveform", 2.0, "spectrum", 10.0));
  }

  @Test
  void idsStayText() {
    study.add("01-1", 90, 360);
    study.add("1-1", 91, 360);
    Experiment experiment = study.load(TOY + "protocol: {split: {type: holdout, test: [01]}}");
    assertThat(experiment.tested()).extracting(DatasetRecording::label).containsExactly("d/01-1");
  }

  @Test
  void variablesAliasesAndMergeKeysResolve() {
    Spec spec =
        study
            .load(
                """
        version: 1
        name: ${NAME:-fallback}
        datasets: {d: {adapter: toy, path: "${DATA}"}}
        methods:
          a: &a {model: toy, loss: {waveform: &weight 3}}
          b: {<<: *a, loss: {spectrum: *weight}}
        """)
            .spec();
    assertThat(spec.name()).isEqualTo("fallback");
    assertThat(spec.datasets().get(0).path()).isEqualTo(folder.resolve("data"));
    assertThat(loss(spec, 1)).isEqualTo(Map.of("spectrum", 3.0));
  }

  @Test
  void anExtendedSpecKeepsItsOwnFolderAndCanLoseMethods() {
    study.write(
        "base/common.yaml",
        """
        version: 1
        name: base
        datasets: {d: {adapter: toy, path: ../data}}
        protocol: {split: {type: k-fold, folds: 2}, window: {seconds: 8}}
        methods: {pos: {rough: pos}, green: {rough: green}}
        """);
    Spec spec =
        study
            .load(
                """
        extends: base/common.yaml
        protocol: {split: {type: holdout, test_last: 1}, window: {step_seconds: 2}}
        methods: {green: null, chrom: {rough: chrom}}
        """)
            .spec();
    assertThat(spec.name()).isEqualTo("spec");
    assertThat(spec.methods()).extracting(MethodSpec::name).containsExactly("pos", "chrom");
    assertThat(spec.protocol().window()).isEqualTo(new Protocol.Windowing(8, 2, 0, false));
    assertThat(spec.protocol().split().kind()).isEqualTo(Split.Kind.HOLDOUT);
  }

  @Test
  void aSweepCrossesValuesAndTheGateFollowsIt() {
    Spec spec =
        study
            .load(
                TOY
                    + "sweep: {m: {loss.spectrum: [0, 5], rough: [chrom, pos]}}\ngate: [{method: m, metric: coverage, min: 1}]")
            .spec();
    List<String> names =
        List.of(
            "m[loss.spectrum=0,rough=chrom]",
            "m[loss.spectrum=0,rough=pos]",
            "m[loss.spectrum=5,rough=chrom]",
            "m[loss.spectrum=5,rough=pos]");
    assertThat(spec.methods()).extracting(MethodSpec::name).isEqualTo(names);
    assertThat(spec.gate()).extracting(Threshold::method).isEqualTo(names);
    assertThat(loss(spec, 0)).isEqualTo(Map.of("waveform", 10.0));
    assertThat(spec.methods().get(2).description()).isEqualTo("toy on chrom of face");
  }

  @Test
  void theStoredSpecReadsBackUnchangedFromAnotherFolder() {
    Spec spec =
        study
            .load(
                TOY
                    + "  \"01: <b>\": {rough: green-eemd}\n  'null': {rough: {column: flat}}\nname: \"$${X} #1\"\nsweep: {m: {model.width: [0.00001, 2]}}")
            .spec();
    Spec again =
        Experiment.load(study.write("elsewhere/stored.yaml", spec.toYaml()), List.of(), Map.of())
            .spec();
    assertThat(again.name()).isEqualTo("${X} #1");
    assertThat(again.toYaml())
        .isEqualTo(spec.toYaml())
        .contains("context_seconds: 0", "validation_share");
  }

  @Test
  void aSpecSavedOnWindowsReadsLikeACleanOne() throws IOException {
    String text = TOY + "name: Übung\n";
    String clean = study.load(text).spec().toYaml();
    assertThat(study.load(text.replace(' ', '\u00A0')).spec().toYaml()).isEqualTo(clean);
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      Path file =
          Files.write(
              folder.resolve("spec.yaml"),
              ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(charset));
      assertThat(Experiment.load(file, List.of(), Map.of()).spec().toYaml()).isEqualTo(clean);
    }
  }
}
