package org.pulsebench.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.toys.Study;

class SpecProblemsTest {
  private static final String METHODS = "methods:\n  pos: {rough: pos}\n";

  @TempDir Path folder;

  private String refusal(String spec, String... assignments) {
    Study study = Study.of(folder, 4);
    return org.junit.jupiter.api.Assertions.assertThrows(
            InputException.class, () -> study.load(spec, assignments))
        .getMessage();
  }

  @Test
  void everyProblemIsListedWithFileLineKeyAndNearestName() {
    String message =
        refusal(
            """
        version: 1
        datasets:
          d: {adapter: toy, path: data, exclude: [s1-2]}
        protocol:
          rate: 30
          window: {seconds: ten}
          heart_rate: {readout: beets}
        methods:
          a: {rough: chorm}
          b: {model: {type: toy, widht: 2}, loss: {spectrun: 1}, train: {epochs: 0}}
          c: {rough: {column: clok}}
          c: {rough: pos}
          e: {model: {type: toy, regions: true}}
        gate:
          - {method: a, metric: hr_mae, max: 5}
        """);
    assertThat(message.lines()).hasSize(13);
    assertThat(message)
        .contains(
            "spec.yaml:3: datasets.d.exclude.0: unknown recording 's1-2'; did you mean 's1-1'?",
            "spec.yaml:5: protocol.rate: unknown key 'rate'; did you mean 'rate_hz'?",
            "spec.yaml:6: protocol.window.seconds: expected a number, not 'ten'",
            "spec.yaml:7: protocol.heart_rate.readout: unknown value 'beets'; did you mean 'beats'?",
            "spec.yaml:9: methods.a.rough: unknown rough method 'chorm'; did you mean 'chrom'?",
            "spec.yaml:10: methods.b.model.widht: unknown key 'widht'; did you mean 'width'?",
            "spec.yaml:10: methods.b.loss.spectrun: unknown loss 'spectrun'; did you mean 'spectrum'?",
            "spec.yaml:10: methods.b.train.epochs: must be at least 1, not 0",
            "has no column 'clok'; did you mean 'clock'?",
            "spec.yaml:12: methods.c: duplicate key; it was first given on line 11",
            "spec.yaml:13: methods.e.model: the model reads several skin regions",
            "spec.yaml:15: gate.0.metric: unknown metric 'hr_mae'; did you mean 'hr_mae_bpm'?");
  }

  @Test
  void aMissingDatasetNamesItsVariableAndLayout() {
    assertThat(
            refusal("version: 1\ndatasets:\n  d: {adapter: toy, path: \"${TOY_DIR}\"}\n" + METHODS))
        .contains(
            "spec.yaml:3: datasets.d.path: set the environment variable TOY_DIR",
            "SUBJECT-TAKE.video")
        .doesNotContain("\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      version=2 | this release reads version 1, not 2
      seeds=[1, 1] | a seed is repeated
      seeds=[1.5] | expected a whole number
      protocol.rate_hz=29,97 | the decimal mark is a point
      protocol.rate_hz=6 | holds only rates below 180.0 bpm
      protocol.heart_rate.band_bpm=[200, 40] | low below high
      protocol.split={type: k-fold, folds: 5} | 5 folds need at least as many subjects, and there are 4
      protocol.split={type: holdout} | needs either test or test_last
      protocol.split={type: holdout, test: [s9]} | unknown subject
      protocol.split={type: holdout, test: [s1], train: [s1, s2]} | is on both sides of the split
      protocol.split={type: cross-dataset, train: [d], test: [d]} | is on both sides of the split
      protocol.split={type: none, folds: 2} | has only the keys type
      protocol.split=official | has no official split
      methods.pos.region=cheeks | has no region
      methods.pos.train.epochs=3 | there is no model to train
      methods.m={model: toy, loss: {adversarial: 1}} | toy has no discriminator
      methods.m={model: toy, loss: {waveform: 0}} | at least one loss
      methods.m={} | needs a rough signal, a model, or both
      gate=[{method: pos, metric: hr_mae_bpm}] | needs max, min or both
      datasets.d.path=elsewhere | there is no folder
      nonsense | is not of the form a.b=value
      """)
  void aWrongSettingIsRefusedWithItsCause(String assignment, String cause) {
    assertThat(refusal(Study.HEAD + METHODS, assignment)).contains(cause).doesNotContain("\n");
  }

  @Test
  void aModelThatTrainsNeedsASplitAndSomeoneToTrainOn() {
    String spec = Study.HEAD + "methods:\n  m: {model: toy}\n";
    assertThat(refusal(spec, "protocol.split=none")).contains("needs a split");
    assertThat(refusal(spec, "protocol.split={type: holdout, test_last: 4}"))
        .contains("no recording to train on");
  }

  @Test
  void limitsRefuseBeforeAnythingIsExpanded() {
    String bomb =
        "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n"
            + IntStream.range(1, 20)
                .mapToObj(
                    i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(10) + "x]\n")
                .collect(Collectors.joining());
    assertThat(refusal(bomb)).contains("spec.yaml:5", "100000 values");
    assertThat(refusal("a: " + "[".repeat(5000))).contains("32 levels");
    assertThat(refusal("a: &a [*a]")).contains("no earlier value has the anchor &a");
    assertThat(refusal("#" + "x".repeat(2 << 20))).contains("spec.yaml", "limit");
    String ten = "[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]";
    assertThat(
            refusal(
                Study.HEAD
                    + "methods:\n  m: {model: toy}\nsweep:\n  m: {loss.waveform: "
                    + ten
                    + ", loss.spectrum: "
                    + ten
                    + ", model.width: "
                    + ten
                    + "}\n"))
        .contains("1000 methods and 9000 tasks");
  }

  @Test
  void brokenYamlNamesItsLine() {
    assertThat(refusal("version: 1\nname: \"C:\\data\"\n"))
        .contains("spec.yaml:2: not valid YAML", "single quotes");
    assertThat(refusal("version: 1\n---\nversion: 1\n")).contains("a second YAML document");
    assertThat(refusal("")).contains("is empty");
    assertThat(refusal("extends: spec.yaml\n")).contains("extends itself");
  }

  @Test
  void aMutatedSpecIsAcceptedOrRefusedClearly() {
    Study study = Study.of(folder, 4);
    String spec =
        Study.HEAD
            + """
        protocol: &p {split: {type: k-fold, folds: 2}, window: {seconds: 10}, heart_rate: {band_bpm: [40, 200]}}
        seeds: [1, 2]
        methods:
          pos: &m {rough: {type: pos}, published: {source: x, metrics: {hr_mae_bpm: 1}}}
          toy: {<<: *m, model: {type: toy}, loss: {waveform: 1}, train: {epochs: 2}}
        sweep: {toy: {model.width: [1, 2]}}
        gate: [{method: toy, metric: hr_mae_bpm, max: 5}]
        """;
    List<String> pieces =
        List.of(
            "{",
            "}",
            "[",
            "]",
            ":",
            ",",
            " ",
            "\n",
            "*p",
            "&q ",
            "~",
            "-",
            "? ",
            "\"",
            "${X}",
            "1e999",
            "!!binary ",
            "\t",
            "0",
            "");
    Random random = new Random(7);
    int accepted = 0;
    for (int i = 0; i < 1000; i++) {
      int at = random.nextInt(spec.length() - 12);
      String mutant =
          spec.substring(0, at)
              + pieces.get(random.nextInt(pieces.size()))
              + spec.substring(at + random.nextInt(random.nextBoolean() ? 2 : 12));
      try {
        study.load(mutant);
        accepted++;
      } catch (InputException e) {
        assertThat(e.getMessage())
            .as(mutant)
            .contains("spec.yaml")
            .doesNotContain("Exception", "null:");
      }
    }
    assertThat(accepted).isBetween(10, 500);
  }
}
