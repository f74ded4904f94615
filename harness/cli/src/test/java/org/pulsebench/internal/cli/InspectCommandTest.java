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
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.store.Json;
import org.pulsebench.testing.Pulses;

class InspectCommandTest {
  @TempDir private Path folder;

  @Test
  void theSyntheticDatasetIsClean() {
    Cli result = Cli.run("inspect", "synthetic");
    assertThat(result.exitCode()).isZero();
    assertThat(result.out()).contains("synthetic recordings, 0 with problems, 0 unreadable");
  }

  @Test
  void eachFaultIsPutBesideItsRecordingAndTheRestAreStillRead() throws IOException {
    write("a", 600, 60);
    write("b", 600, 80);
    write("c", 600, 100);
    write("short", 100, 70);
    Files.writeString(
        folder.resolve("dataset.csv"),
        """
        recording,subject,source,reference
        good,01,a.csv,a.csv
        mixed,02,b.csv,c.csv
        owner,03,c.csv,c.csv
        short,04,short.csv,short.csv
        lost,05,absent.csv,a.csv
        """);
    Cli result = Cli.run("inspect", "table", folder, "--json");
    Map<String, JsonNode> rows = new HashMap<>();
    Json.read(result.out().getBytes(UTF_8), JsonNode.class)
        .get("recordings")
        .forEach(row -> rows.put(row.get("recording").asText(), row));

    JsonNode good = requireNonNull(rows.get("good"));
    assertThat(good.get("subject").asText()).isEqualTo("01");
    assertThat(good.get("seconds").asDouble()).isCloseTo(24, within(0.01));
    assertThat(good.get("fps").asDouble()).isCloseTo(25, within(0.01));
    assertThat(good.get("problems")).isEmpty();
    assertThat(String.valueOf(rows.get("mixed")))
        .contains("may not belong", "mixed, owner have the same label");
    assertThat(String.valueOf(rows.get("short"))).contains("too short");
    assertThat(String.valueOf(rows.get("lost")))
        .contains("unreadable", "absent.csv", "\"fps\":null");
    assertThat(Cli.run("inspect", "table", folder).out())
        .contains("5 recordings, 4 with problems, 1 unreadable");
  }

  @Test
  void aMissingFolderSaysWhatIsExpected() {
    Cli result = Cli.run("inspect", "ubfc", folder.resolve("absent"));
    assertThat(result.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(result.err()).contains("no such folder", "ground_truth.txt");
  }

  private void write(String name, int frames, double bpm) throws IOException {
    Stream<String> rows =
        Arrays.stream(Pulses.times(frames, 25))
            .mapToObj(
                t -> {
                  double volume = Pulses.steady(bpm).applyAsDouble(t);
                  return t + ",180," + (130 - volume) + ",105," + volume;
                });
    Files.write(
        folder.resolve(name + ".csv"), Stream.concat(Stream.of("time_s,r,g,b,ppg"), rows).toList());
  }
}
