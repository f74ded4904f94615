package org.pulsebench.internal.plan;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.FileClaim;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.cache.TaskWorkspace;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.settings.SettingKey;

/** A step whose output depends only on its ingredients, and so can be cached under their hash. */
public final class Task {
  /** The stages of a run. A task needs only tasks of earlier stages. */
  public enum Stage {
    EXTRACT,
    CROP,
    CUT,
    TUNE,
    TRAIN,
    PREDICT,
    SCORE;

    /** Whether its tasks may train a network, which needs a process of its own, and the GPU. */
    public boolean trains() {
      return this == TUNE || this == TRAIN;
    }

    public String word() {
      return SettingKey.word(this);
    }
  }

  /** Writes a task's files into its workbench's output. */
  @FunctionalInterface
  interface Work {
    void perform(Cache cache, TaskWorkspace workspace) throws InterruptedException;
  }

  private final Stage stage;
  private final String label;
  private final SortedMap<String, String> ingredients;
  private final List<Task> needs;
  private final Work work;
  private final String key;

  /** The keys of the tasks that it needs count among its ingredients. */
  Task(Stage stage, String label, Map<String, String> ingredients, List<Task> needs, Work work) {
    this.stage = stage;
    this.label = label;
    this.ingredients = new TreeMap<>(ingredients);
    this.needs = List.copyOf(needs);
    this.work = work;
    needs.stream()
        .collect(
            Collectors.groupingBy(Task::stage, Collectors.mapping(Task::key, Collectors.joining())))
        .forEach(
            (earlier, keys) ->
                this.ingredients.put(
                    "its " + earlier.word() + " inputs", new Hasher().add(keys).hex()));
    Hasher hasher = new Hasher();
    this.ingredients.forEach((name, value) -> hasher.add(name).add(value));
    this.key = stage.word() + "-" + hasher.hex().substring(0, 32);
  }

  public Stage stage() {
    return stage;
  }

  public String key() {
    return key;
  }

  public SortedMap<String, String> ingredients() {
    return Collections.unmodifiableSortedMap(ingredients);
  }

  public List<Task> needs() {
    return needs;
  }

  /** Computes the output unless another run has, waiting if one is at it. */
  public void complete(Cache cache) throws InterruptedException {
    FileClaim claim = cache.claim(key);
    TaskWorkspace workspace = cache.workbench(key);
    try {
      if (cache.state(key) != Cache.State.WHOLE) {
        emptyOutput(cache, key);
        work.perform(cache, workspace);
        cache.commit(key);
      }
    } finally {
      claim.close();
    }
  }

  /** The folder that becomes a key's entry, without what an earlier attempt left there. */
  static Path emptyOutput(Cache cache, String key) {
    Path output = cache.workbench(key).output();
    Folders.delete(output);
    Folders.create(output);
    return output;
  }

  @Override
  public String toString() {
    return stage.word() + " " + label;
  }
}
