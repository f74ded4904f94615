package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.testing.TestData;

/**
 * Follows each tutorial in an empty folder. Its files are saved, its {@code sh} blocks run in one
 * shell, and each line of a {@code text} block must be in the output, but for the figures.
 */
class TutorialTest {
  private static final Path PAGES = TestData.checkout().resolve("docs/tutorials");
  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:Save this as\\s`([^`]+)`:\\s+)?```(\\w+)\\n(.*?)```");

  @TempDir Path tools;
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"compare-gans", "gate", "latency"})
  void itEndsInTheResultThatItShows(String name) throws Exception {
    follow(name);
  }

  @Test
  void theRigsEndsInScores() throws Exception {
    RigProcess.requireTools();
    follow("rig");
  }

  /**
   * The tests need no PyTorch, so the export is replaced by what the same class was exported to.
   */
  @Test
  void theOwnNetworksTrainsTheModuleThatItPrints() throws Exception {
    String page = Files.readString(PAGES.resolve("own-network.md"));
    assertThat(Files.readString(TestData.checkout().resolve("oracles/scripted.py")))
        .contains(
            page.substring(page.indexOf("    def __init__"), page.indexOf("torch.jit.script")));
    program(
        "python3",
        List.of(
            "sh",
            "-c",
            "cp \"$0\" net.pt",
            TestData.checkout()
                .resolve("harness/models/src/test/resources/scripted/dropout.pt")
                .toString()));

    follow("own-network");
  }

  private void follow(String name) throws Exception {
    program("pulsebench", RigProcess.pulsebench());
    // The trap ends what a failed script left in the background.
    StringBuilder script = new StringBuilder("trap 'kill $(jobs -p) 2>/dev/null || true' EXIT\n");
    List<String> shown = new ArrayList<>();
    for (MatchResult block :
        BLOCK.matcher(Files.readString(PAGES.resolve(name + ".md"))).results().toList()) {
      if (block.group(1) != null) {
        Files.writeString(folder.resolve(block.group(1)), block.group(3));
      } else if (block.group(2).equals("sh")) {
        script.append(block.group(3));
      } else {
        shown.addAll(block.group(3).lines().filter(line -> !line.isBlank()).toList());
      }
    }
    Path log = tools.resolve("log");
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-e", "-c", script.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    shell.environment().merge("PATH", tools.toString(), (usual, own) -> own + ":" + usual);
    Launched followed = new Launched(shell.start(), log);

    assertThat(followed.exitCode()).as(followed::output).isZero();
    assertThat(shown)
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThat(withoutFigures(followed.output()))
                    .contains(withoutFigures(line).split(" ?\\.\\.\\. ?", -1)));
  }

  /** Figures differ between processors, and ranks with them. An exit code must not. */
  private static String withoutFigures(String text) {
    return text.replaceAll("(?<!exit code )-?\\d[\\d,.]*\\d|(?<!exit code )\\d", "#")
        .replaceAll("[*\\s]+", " ")
        .strip();
  }

  private void program(String name, List<String> command) throws IOException {
    String words =
        command.stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    Path file = Files.writeString(tools.resolve(name), "#!/bin/sh\nexec " + words + " \"$@\"\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
