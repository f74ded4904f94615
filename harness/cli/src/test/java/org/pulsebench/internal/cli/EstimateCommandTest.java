package org.pulsebench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.ModelType;
import org.pulsebench.api.TrainableModel;
import org.pulsebench.internal.models.networks.ModelProbe;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.store.Json;
import org.pulsebench.internal.video.Footage;
import org.pulsebench.internal.video.FrameReader;
import org.pulsebench.internal.video.Picture;
import org.pulsebench.internal.video.VideoWriter;
import org.pulsebench.testing.Pulses;
import org.pulsebench.testing.TestData;

class EstimateCommandTest {
  @TempDir private Path folder;

  @Test
  void coloursGiveTheRateTheBeatsAndTheWaveform() throws IOException {
    Path wave = folder.resolve("out/wave.csv");
    JsonNode estimate = json(colours(), "--out", wave);
    assertThat(estimate.get("hr_bpm").asDouble()).isCloseTo(75, within(0.2));
    assertThat(estimate.get("quality").asDouble()).isGreaterThan(0.9);
    assertThat(estimate.get("sdnn_ms").asDouble(99)).isLessThan(3);
    assertThat(estimate.get("beats_s").get(1).asDouble()).isCloseTo(1, within(0.01));
    assertThat(Files.readAllLines(wave)).hasSize(501).startsWith("time_s,pulse");
    assertThat(json(wave).get("hr_bpm").asDouble()).isCloseTo(75, within(0.2));
    assertThat(Cli.run("estimate", colours(), "--rough", "chrom").out())
        .contains("75.0 bpm", "chrom of face");
  }

  @Test
  void aLoneColumnIsTheWaveformAndNeedsARate() throws IOException {
    Path file = table("ppg", t -> "" + volume(t));
    assertThat(json(file, "--rate-hz", 50).get("hr_bpm").asDouble()).isCloseTo(150, within(0.2));
    assertRefused("rate", file);
  }

  @Test
  void aHoleInAColumnIsAGap() throws IOException {
    JsonNode estimate =
        json(table("time_s,mine", t -> t + "," + (t > 8 && t < 11 ? "" : volume(t))));
    assertThat(estimate.get("hr_bpm").asDouble()).isCloseTo(75, within(0.2));
    assertThat(estimate.get("used_seconds").asDouble()).isCloseTo(17, within(0.1));
  }

  @Test
  void aFlatSignalHasNoPulse() throws IOException {
    Path file = table("time_s,mine", t -> t + ",3");
    assertThat(json(file).get("hr_bpm").isNull()).isTrue();
    assertThat(Cli.run("estimate", file).out()).contains("no pulse");
  }

  @Test
  void aModelIsGivenTheRoughSignal() throws IOException {
    Path model = folder.resolve("model.onnx");
    export(Plugins.named("model", "pulsegan", Plugins.models()), model);
    Path wave = folder.resolve("wave.csv");
    assertThat(json(colours(), "--model", model, "--out", wave).get("method").asText())
        .endsWith("model.onnx");
    String modelled = Files.readString(wave);
    json(colours(), "--out", wave);
    assertThat(modelled).hasLineCount(501).isNotEqualTo(Files.readString(wave));
  }

  @Test
  void mistakesAreRefusedWithTheirCause() throws IOException {
    assertRefused("no such file", folder.resolve("absent.mp4"));
    assertRefused("chrom", colours(), "--rough", "chorm");
    assertRefused("no region 'cheeks'", colours(), "--region", "cheeks");
    assertRefused("X,Y,WIDTH,HEIGHT", colours(), "--region", "1,2,0,4");
    assertRefused("positive", colours(), "--rate-hz", "0");
    assertRefused("--min-bpm", colours(), "--min-bpm", "300");
    assertRefused("overwrite", colours(), "--out", colours());
    assertRefused("not an ONNX model", colours(), "--model", colours());
    assertRefused("--column: a, mine", table("time_s,a,mine", t -> t + ",1," + volume(t)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"frame", "4,4,20,20"})
  void croppedVideoNeedsNoFace(String region) throws IOException {
    Path video = folder.resolve("crop.avi");
    Random random = new Random(1);
    try (VideoWriter writer = VideoWriter.raw(video, 32, 32, 25)) {
      for (int frame = 0; frame < 250; frame++) {
        byte[] rgb = new byte[32 * 32 * 3];
        for (int i = 0; i < rgb.length; i++) {
          rgb[i] = (byte) (130 - (i % 3 == 1 ? volume(frame / 25.0) : 0) + 2 * random.nextDouble());
        }
        writer.write(new Picture(32, 32, rgb));
      }
    }
    assertThat(json(video, "--region", region).get("hr_bpm").asDouble()).isCloseTo(75, within(0.5));
  }

  @Test
  void aPhotographMadeIntoAVideoHasNoPulse() throws IOException {
    Picture photograph;
    try (Stream<Path> files = Files.list(TestData.folder("ubfc-h264").resolve("subject17"));
        FrameReader frames =
            FrameReader.open(
                Footage.video(files.filter(Footage::isVideo).findFirst().orElseThrow()))) {
      photograph = requireNonNull(frames.next()).picture();
    }
    Path video = folder.resolve("still.avi");
    try (VideoWriter writer = VideoWriter.raw(video, photograph.width(), photograph.height(), 15)) {
      IntStream.range(0, 90).forEach(frame -> writer.write(photograph));
    }
    assertThat(json(video).get("hr_bpm").isNull()).isTrue();
  }

  private static <S extends Record> void export(ModelType<S> type, Path file) {
    ModelProbe.exportUntrained((TrainableModel<S>) type, type.defaults(), file);
  }

  private static double volume(double seconds) {
    return Pulses.sine(75).applyAsDouble(seconds);
  }

  private Path colours() throws IOException {
    return table(
        "time_s,r,g,b",
        t ->
            t
                + ","
                + (180 - 0.3 * volume(t))
                + ","
                + (130 - 0.5 * volume(t))
                + ","
                + (105 - 0.3 * volume(t)));
  }

  /** Twenty seconds at 25 Hz. */
  private Path table(String header, DoubleFunction<String> row) throws IOException {
    return Files.write(
        folder.resolve("my trace.csv"),
        Stream.concat(Stream.of(header), Arrays.stream(Pulses.times(500, 25)).mapToObj(row))
            .toList());
  }

  private static JsonNode json(Object... args) throws IOException {
    Cli result = estimate(args);
    assertThat(result.exitCode()).as(result.err()).isZero();
    return Json.read(result.out().getBytes(UTF_8), JsonNode.class);
  }

  private static void assertRefused(String cause, Object... args) {
    Cli result = estimate(args);
    assertThat(result.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(result.err()).contains(cause);
  }

  private static Cli estimate(Object... args) {
    return Cli.run(Stream.concat(Stream.of("estimate", "--json"), Stream.of(args)).toArray());
  }
}
