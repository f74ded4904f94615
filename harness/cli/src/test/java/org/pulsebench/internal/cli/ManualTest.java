package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.ModelType;
import org.pulsebench.api.TrainableModel;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.models.losses.Losses;
import org.pulsebench.internal.models.networks.ModelProbe;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.settings.SettingsTrees;
import org.pulsebench.internal.spec.SpecReader;
import org.pulsebench.internal.spec.SpecSchema;
import org.pulsebench.testing.TestData;
import picocli.CommandLine;

/** Checks the manual and the ready specs against the program. */
class ManualTest {
  private static final Path ROOT = TestData.checkout();
  private static final Pattern YAML_BLOCK = Pattern.compile("```yaml\n(.*?)```", Pattern.DOTALL);

  @TempDir Path folder;

  private static List<Path> pages() {
    return Stream.concat(
            Stream.of(ROOT.resolve("README.md")), Folders.files(ROOT.resolve("docs")).stream())
        .filter(file -> file.toString().endsWith(".md"))
        .toList();
  }

  private static String text(Path file) {
    return Folders.text(file).orElseThrow();
  }

  private static List<Path> readySpecs() {
    return Folders.files(ROOT.resolve("experiments")).stream()
        .filter(file -> file.toString().endsWith(".yaml"))
        .toList();
  }

  @Test
  void theCommittedSchemaIsTheProgramsOwn() {
    assertThat(text(ROOT.resolve("experiments/spec.schema.json")))
        .as("run: ./pulsebench schema > experiments/spec.schema.json")
        .isEqualTo(SpecSchema.json());
  }

  @Test
  void theSchemaAcceptsTheReadySpecsAndRefusesAMistypedKey() {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(SpecSchema.json().replaceFirst("\"\\$schema\".*", ""));
    for (Path spec : readySpecs()) {
      // The validator's reader does not resolve aliases.
      String resolved = SpecReader.read(spec, List.of(), Map.of(), false).accept().toYaml();
      assertThat(schema.validate(resolved, InputFormat.YAML)).as(spec.toString()).isEmpty();
    }
    String spec =
        "{version: 1, datasets: {d: {adapter: synthetic, subjects: 3}}, methods: {m: {rough: pos, model: {type: dual-gan, width: 1}}}}";
    assertThat(schema.validate(spec, InputFormat.YAML)).isEmpty();
    for (String word : List.of("subjects", "pos", "width", "version")) {
      assertThat(schema.validate(spec.replace(word, "typo"), InputFormat.YAML))
          .as(word)
          .isNotEmpty();
    }
  }

  @Test
  void everyKeyAndNameThatASpecCanHoldIsInTheManual() throws IOException {
    JsonNode schema = new ObjectMapper().readTree(SpecSchema.json());
    Set<String> words = new TreeSet<>(Losses.installed().keySet());
    collectWords(schema, words);
    String manual = pages().stream().map(ManualTest::text).collect(Collectors.joining());
    Set<String> inCode =
        Pattern.compile("(?s)```.*?```|`[^`]+`")
            .matcher(manual)
            .results()
            .flatMap(code -> Stream.of(code.group().split("[^a-z0-9_-]+", -1)))
            .collect(Collectors.toSet());
    words.removeAll(inCode);
    assertThat(words).isEmpty();
  }

  private static void collectWords(JsonNode schema, Set<String> words) {
    schema.path("properties").fieldNames().forEachRemaining(words::add);
    schema.path("enum").forEach(value -> words.add(value.asText()));
    schema.forEach(child -> collectWords(child, words));
  }

  @Test
  void theSpecReferenceStatesTheRealDefaults() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("least.yaml"),
            "{version: 1, datasets: {d: {adapter: synthetic}}, methods: {m: {model: pulsegan}}}");
    String reference = text(ROOT.resolve("docs/spec.md"));
    SettingsTrees.flatten(
            SpecReader.read(file, List.of(), Map.of(), false)
                .accept()
                .protocol()
                .tree()
                .without("split"),
            false)
        .forEach(
            (key, value) ->
                assertThat(reference)
                    .contains("| `" + key + "` | `" + value.replace(",", ", ") + "` |"));
  }

  @Test
  void everyExampleSpecInTheManualIsValid() throws IOException {
    String base =
        "{version: 1, datasets: {demo: {adapter: synthetic}}, methods: {pos: {rough: pos}, pulsegan: {model: pulsegan}}}";
    Files.writeString(folder.resolve("common.yaml"), base);
    Path model = folder.resolve("model.onnx");
    exportUntrained(Plugins.models().get("pulsegan"), model);
    Path scripted = ROOT.resolve("harness/models/src/test/resources/scripted/dropout.pt");
    int checked = 0;
    for (Path page : pages()) {
      for (String block :
          YAML_BLOCK.matcher(text(page)).results().map(match -> match.group(1)).toList()) {
        // A fragment is laid over a small spec, and a model's file is replaced by one that exists.
        String whole =
            Pattern.compile("(?m)^(version|extends):").matcher(block).find()
                ? block
                : "extends: common.yaml\n" + block;
        Cli validate =
            Cli.run(
                "validate",
                "--no-data",
                Files.writeString(
                    folder.resolve("example.yaml"),
                    whole
                        .replaceAll("[\\w./-]+\\.onnx", "model.onnx")
                        .replace("net.pt", scripted.toString())));
        assertThat(validate.err()).as(page + "\n" + block).isEmpty();
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(5);
  }

  private static <S extends Record> void exportUntrained(ModelType<S> model, Path file) {
    ModelProbe.exportUntrained((TrainableModel<S>) model, model.defaults(), file);
  }

  @Test
  void everyLinkInTheManualLeadsToAFile() {
    for (Path page : pages()) {
      Pattern.compile("]\\((?!https?:|#)([^)#]+)")
          .matcher(text(page))
          .results()
          .forEach(
              link -> assertThat(page.resolveSibling(link.group(1))).as(page.toString()).exists());
    }
  }

  @Test
  void everyCommandHasAnExampleAndIsInTheManual() {
    String manual = pages().stream().map(ManualTest::text).collect(Collectors.joining());
    Deque<CommandLine> commands = new ArrayDeque<>(Main.commandLine("").getSubcommands().values());
    while (!commands.isEmpty()) {
      CommandLine command = commands.pop();
      commands.addAll(command.getSubcommands().values());
      String name = command.getCommandSpec().qualifiedName();
      Cli help =
          Cli.run((Object[]) (name.substring("pulsebench ".length()) + " --help").split(" ", -1));
      assertThat(help.exitCode()).isZero();
      assertThat(help.out().substring(Math.max(0, help.out().indexOf("Example"))))
          .as(name)
          .startsWith("Example")
          .contains(name);
      assertThat(manual).contains(name.substring("pulsebench ".length()));
    }
    assertThat(Cli.run("completion").out()).contains("--dry-run");
  }
}
