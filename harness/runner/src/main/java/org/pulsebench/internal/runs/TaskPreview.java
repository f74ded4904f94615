package org.pulsebench.internal.runs;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.RecordFiles;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.plan.Plan;
import org.pulsebench.internal.plan.Task;

/** A plan's tasks, each with the reason why it has to be computed, unless it is cached. */
public record TaskPreview(Plan plan, List<Entry> entries) {
  /** A task. Its reason is null if it is cached. */
  public record Entry(Task task, @Nullable String reason) {}

  /** A short hash of each task's ingredients, as of the last run under a name. */
  record Earlier(Map<String, Map<String, Integer>> tasks) {}

  static TaskPreview of(Plan plan, Cache cache, boolean force) {
    Map<String, Map<String, Integer>> earlier = recall(memo(plan, cache));
    return new TaskPreview(
        plan,
        plan.tasks().stream()
            .map(
                task ->
                    new Entry(
                        task, force ? "forced" : reason(task, cache, earlier.get(task.toString()))))
            .toList());
  }

  public List<Task> pending() {
    return entries.stream().filter(entry -> entry.reason() != null).map(Entry::task).toList();
  }

  /** Notes the ingredients, so that a later preview can say which of them changed. */
  static void remember(Plan plan, Cache cache) {
    Map<String, Map<String, Integer>> tasks = new HashMap<>();
    plan.tasks().forEach(task -> tasks.put(task.toString(), digest(task)));
    RecordFiles.write(memo(plan, cache), new Earlier(tasks));
  }

  private static @Nullable String reason(
      Task task, Cache cache, @Nullable Map<String, Integer> earlier) {
    return switch (cache.state(task.key())) {
      case WHOLE -> null;
      case DAMAGED -> "its cache entry is damaged";
      case ABSENT ->
          Files.exists(cache.workbench(task.key()).checkpoints())
              ? "unfinished; resumes from its checkpoint"
              : change(digest(task), earlier);
    };
  }

  private static String change(Map<String, Integer> now, @Nullable Map<String, Integer> earlier) {
    if (earlier == null) {
      return "not computed before";
    }
    List<String> changed =
        Stream.concat(now.keySet().stream(), earlier.keySet().stream())
            .distinct()
            .filter(name -> !Objects.equals(now.get(name), earlier.get(name)))
            .sorted()
            .toList();
    return changed.isEmpty() ? "unfinished or pruned" : "changed: " + String.join(", ", changed);
  }

  private static Map<String, Integer> digest(Task task) {
    Map<String, Integer> digest = new HashMap<>();
    task.ingredients().forEach((name, value) -> digest.put(name, value.hashCode()));
    return digest;
  }

  private static Map<String, Map<String, Integer>> recall(Path memo) {
    try {
      return Files.exists(memo) ? RecordFiles.read(memo, Earlier.class).tasks() : Map.of();
    } catch (UncheckedIOException e) {
      // It only explains; the cache decides.
      return Map.of();
    }
  }

  private static Path memo(Plan plan, Cache cache) {
    return cache
        .hints()
        .resolve("plan-1-" + new Hasher().add(plan.experiment().spec().name()).hex());
  }
}
