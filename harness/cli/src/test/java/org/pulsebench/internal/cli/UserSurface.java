package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.results.Latency;
import picocli.CommandLine;

/** The names that users' scripts and specs rely on, taken from the running program, one a line. */
final class UserSurface {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Small, but with all that fills an optional field: seeds, a model, a gate and an exclusion. */
  private static final String SPEC =
      """
      version: 1
      name: pinned
      datasets:
        demo: {adapter: synthetic, subjects: 5, recordings: 1, seconds: 12}
        brief: {adapter: synthetic, subjects: 1, recordings: 1, seconds: 5, seed: 2}
      protocol: {split: {type: holdout, test_last: 3}}
      seeds: [1, 2]
      methods:
        pos: {rough: pos, published: {source: A paper, metrics: {hr_mae_bpm: 1}}}
        gan:
          rough: pos
          model: {type: pulsegan, channels: [4, 4]}
          train: {epochs: 1, max_steps_per_epoch: 1, batch_size: 2}
      gate: [{method: pos, metric: hr_mae_bpm, max: 500}]
      """;

  /** Objects whose keys are the user's own names, or depend on the machine. */
  private static final Set<String> NAMED_BY_DATA =
      Set.of("methods", "by_subject", "by_dataset", "by_tag", "inputs", "tags", "dropped_windows");

  private UserSurface() {}

  /** Every command, with its flags and the places of its arguments. */
  static SortedSet<String> flags(CommandLine command) {
    SortedSet<String> lines = new TreeSet<>();
    String name = command.getCommandSpec().qualifiedName();
    lines.add(name);
    for (CommandLine.Model.OptionSpec option : command.getCommandSpec().options()) {
      for (String flag : option.names()) {
        lines.add(name + " " + flag + (option.arity().max() > 0 ? " VALUE" : ""));
      }
    }
    for (int i = 1; i <= command.getCommandSpec().positionalParameters().size(); i++) {
      lines.add(name + " ARGUMENT " + i);
    }
    command.getSubcommands().values().forEach(child -> lines.addAll(flags(child)));
    return lines;
  }

  /** Every key of a spec, under each plug-in that has it, and every word that a key accepts. */
  static SortedSet<String> specKeys() throws IOException {
    SortedSet<String> lines = new TreeSet<>();
    JsonNode schema = JSON.readTree(printed("schema"));
    keys(schema, schema, "spec", lines);
    return lines;
  }

  private static void keys(JsonNode root, JsonNode schema, String path, Set<String> lines) {
    if (!schema.isObject()) {
      return;
    }
    lines.add(path);
    if (schema.has("$ref")) {
      keys(root, root.at(schema.get("$ref").asText().substring(1)), path, lines);
    }
    schema.path("enum").forEach(word -> lines.add(path + " = " + word.asText()));
    for (Map.Entry<String, JsonNode> key : schema.path("properties").properties()) {
      keys(root, key.getValue(), path + "." + key.getKey(), lines);
    }
    keys(root, schema.path("additionalProperties"), path + ".*", lines);
    keys(root, schema.path("items"), path, lines);
    for (String choice : List.of("allOf", "anyOf", "oneOf")) {
      schema.path(choice).forEach(part -> keys(root, part, path, lines));
    }
    JsonNode plugin = schema.path("if").findValue("const");
    keys(
        root,
        schema.path("then"),
        plugin == null ? path : path + "(" + plugin.asText() + ")",
        lines);
  }

  /** The files, JSON fields and CSV columns that the commands write, from running them. */
  static SortedSet<String> outputs(Path folder) throws IOException {
    SortedSet<String> lines = new TreeSet<>();
    Path run = folder.resolve("run");
    Path spec = Files.writeString(folder.resolve("spec.yaml"), SPEC);
    printed("run", spec, "--out", run, "--cache", folder.resolve("cache"));
    // Profiling takes a minute, and ends in this call.
    RunFiles.write(
        run,
        new Latency(
            Latency.FORMAT, Map.of(), Map.of(), Map.of("pos", new Latency.Timing(1, 0, 2, 0))));
    try (Stream<Path> files = Files.list(run)) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        lines.add(name);
        if (name.endsWith(".json")) {
          fields(JSON.readTree(file.toFile()), name + " ", false, lines);
        } else if (name.endsWith(".csv")) {
          columns(name, Files.readString(file), lines);
        }
      }
    }
    columns("report --table csv", printed("report", run, "--table", "csv"), lines);

    String inspection =
        printed("inspect", "synthetic", "--set", "subjects=2", "--set", "seconds=12", "--json");
    fields(JSON.readTree(inspection), "inspect --json ", false, lines);

    StringBuilder signal = new StringBuilder("time_s,ppg\n");
    for (int i = 0; i < 1200; i++) {
      signal.append(i / 30.0).append(',').append(Math.sin(i / 4.0)).append('\n');
    }
    Path input = Files.writeString(folder.resolve("signal.csv"), signal);
    Path wave = folder.resolve("wave.csv");
    String estimate = printed("estimate", input, "--json", "--out", wave);
    fields(JSON.readTree(estimate), "estimate --json ", false, lines);
    columns("estimate --out", Files.readString(wave), lines);
    return lines;
  }

  private static void fields(JsonNode node, String path, boolean namedByData, Set<String> lines) {
    if (node.isArray()) {
      node.forEach(item -> fields(item, path + "[]", false, lines));
    }
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      String key = field.getKey();
      boolean anyName = namedByData || key.matches("(demo|brief)/.*|s?\\d+|subject\\d+");
      if (path.endsWith("metrics")) {
        // The ids and the fields of a metric are listed apart, or there would be hundreds.
        lines.add(path + "." + key);
        anyName = true;
      }
      String inner = path + "." + (anyName ? "*" : key);
      lines.add(inner);
      fields(
          field.getValue(), inner, NAMED_BY_DATA.contains(key) || path.endsWith("by_tag"), lines);
    }
  }

  private static void columns(String name, String csv, Set<String> lines) {
    for (String column : csv.lines().findFirst().orElseThrow().split(",", -1)) {
      lines.add(name + " " + column);
    }
  }

  private static String printed(Object... args) {
    Cli result = Cli.run(args);
    assertThat(result.exitCode()).as(result.err()).isZero();
    return result.out();
  }
}
