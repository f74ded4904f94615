package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Plugin;
import org.pulsebench.internal.models.losses.Losses;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.settings.SettingKey;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.model.Loss;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description = "Lists what is installed.",
    footer = {"", "Example:", "  pulsebench list models"})
final class ListCommand implements Callable<Integer> {
  enum Topic {
    ADAPTERS,
    ROUGH,
    MODELS,
    LOSSES,
    METRICS
  }

  @CommandLine.Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "adapters|rough|models|losses|metrics",
      description = "Only this kind.")
  private @Nullable Topic topic;

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    for (Topic shown : topic == null ? List.of(Topic.values()) : List.of(topic)) {
      if (topic == null) {
        out.println((shown == Topic.ADAPTERS ? "" : "\n") + SettingKey.word(shown) + ":");
      }
      Map<String, String> rows = rows(shown);
      int width = rows.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
      rows.forEach(
          (name, text) ->
              out.println(
                  (topic == null ? "  " : "") + name + " ".repeat(width - name.length()) + text));
    }
    return ExitCode.OK;
  }

  private static Map<String, String> rows(Topic topic) {
    return switch (topic) {
      case ADAPTERS -> rows(Plugins.adapters().values(), Plugin::name, Plugin::description);
      case ROUGH -> rows(Plugins.roughMethods().values(), Plugin::name, Plugin::description);
      case MODELS -> rows(Plugins.models().values(), Plugin::name, Plugin::description);
      case LOSSES -> rows(Losses.installed().values(), Loss::name, Loss::description);
      case METRICS -> rows(List.of(Metric.values()), Metric::id, Metric::description);
    };
  }

  private static <T> Map<String, String> rows(
      Collection<T> things, Function<T, String> name, Function<T, String> description) {
    Map<String, String> rows = new LinkedHashMap<>();
    things.forEach(thing -> rows.put(name.apply(thing), description.apply(thing)));
    return rows;
  }
}
