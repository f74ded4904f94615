package org.pulsebench.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.models.onnx.RuntimeSettings.Optimization;
import org.pulsebench.internal.store.Json;

/** What is timed must be the real work, so each workload's result is checked. */
class WorkloadTest {
  private static final String METHODS =
      "methods: {pos: {rough: pos}, net: {model: {type: pulsegan, width: 0.1}}}";

  @TempDir Path folder;

  @Test
  void theWindowPathAndTheScorerReadTheSyntheticPulse() {
    ProfiledMethods stage = ProfiledMethods.untrained(METHODS, folder, null);
    double[] rates =
        values(describe(stage, new BenchmarkCase(HotPathGroup.WINDOW, "pos")), "output");
    double[] figures =
        values(
            describe(stage, new BenchmarkCase(HotPathGroup.SCORER, ScorerWorkload.METRICS)),
            "output");

    assertThat(rates).hasSize(SampleRecording.WINDOWS);
    for (int window = 0; window < rates.length; window++) {
      assertThat(rates[window])
          .isCloseTo(figures[window * figures.length / rates.length], within(3.0));
    }
  }

  @Test
  void aUsersOwnRegionColumnAndContextNeedNoDataset() {
    ProfiledMethods stage =
        ProfiledMethods.untrained(
            """
            protocol: {rate_hz: 25, window: {seconds: 8, context_seconds: 1.5}}
            methods: {brow: {rough: green, region: brow}, theirs: {rough: {column: mine}}}
            """,
            folder,
            null);

    assertThat(
            describe(stage, new BenchmarkCase(HotPathGroup.ROUGH, "brow"))
                .arrays()
                .get("output")
                .shape())
        .containsExactly(SampleRecording.WINDOWS, 200 + 2 * 38);
    assertThat(
            Arrays.stream(
                    values(
                        describe(stage, new BenchmarkCase(HotPathGroup.WINDOW, "theirs")),
                        "output"))
                .distinct())
        .hasSize(SampleRecording.WINDOWS);
  }

  @Test
  void bothEnginesRunTheSameNetwork() {
    ProfiledMethods stage = ProfiledMethods.untrained(METHODS, folder, null);
    BenchmarkCase onnx =
        new BenchmarkCase(
            HotPathGroup.INFERENCE,
            "net",
            new BenchmarkCase.Load(InferenceEngine.ONNX, 1, 1, Optimization.BASIC));
    BenchmarkCase torch =
        new BenchmarkCase(
            HotPathGroup.INFERENCE,
            "net",
            new BenchmarkCase.Load(InferenceEngine.PYTORCH, 1, 1, null));
    try (Workload first = Workload.open(onnx, stage);
        Workload second = Workload.open(torch, stage)) {
      assertThat((float[]) first.call())
          .hasSize(300)
          .containsExactly((float[]) second.call(), within(1e-5f));
    }
  }

  @Test
  void trainingGivesABaselineItsWeightsAndTheLossesOfTwoSteps() {
    BenchmarkCase training =
        new BenchmarkCase(
            HotPathGroup.TRAINING,
            "net",
            new BenchmarkCase.Load(InferenceEngine.PYTORCH, 4, 1, null));
    WorkloadArrays arrays = describe(ProfiledMethods.untrained(METHODS, folder, null), training);

    assertThat(arrays.arrays())
        .containsKeys("weights/estimator/out.weight", "weights/discriminator/score.weight");
    assertThat(values(arrays, "losses/1/waveform")[0])
        .isLessThan(values(arrays, "losses/0/waveform")[0]);
  }

  @Test
  void theDrawnPalmIsTrackedInEveryFrame() {
    WorkloadArrays arrays =
        describe(
            ProfiledMethods.untrained(METHODS, folder, null),
            new BenchmarkCase(HotPathGroup.REGIONS, RegionsWorkload.PALM));
    assertThat(values(arrays, "tracked")).hasSize(100 * RegionsWorkload.SECONDS).containsOnly(1);
  }

  @Test
  void theSideBySideServerShowsASpectrumThatAllocatesNothing() throws IOException {
    String opening =
        Json.compact(
            new SideBySide.Opening(
                METHODS, List.of(new BenchmarkCase(HotPathGroup.FFT, "1024")), null));
    List<String> replies = new ArrayList<>();
    SideBySide.serve(new BufferedReader(new StringReader(opening + "\n10\n5000\n")), replies::add);

    WorkloadArrays arrays =
        Json.read(replies.get(0).getBytes(UTF_8), SideBySide.Ready.class).specimen();
    double sum = Arrays.stream(values(arrays, "input")).sum();
    assertThat(values(arrays, "output")[0]).isCloseTo(sum * sum, within(1e-9));
    assertThat(Json.read(replies.get(2).getBytes(UTF_8), SideBySide.Cost.class).allocatedBytes())
        .isLessThan(5000);
  }

  private static WorkloadArrays describe(ProfiledMethods stage, BenchmarkCase chosen) {
    WorkloadArrays arrays = new WorkloadArrays();
    try (Workload workload = Workload.open(chosen, stage)) {
      workload.describe(arrays);
    }
    return arrays;
  }

  private static double[] values(WorkloadArrays arrays, String name) {
    return arrays.arrays().get(name).values();
  }
}
