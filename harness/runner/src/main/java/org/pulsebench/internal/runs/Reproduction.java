package org.pulsebench.internal.runs;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.settings.SettingsTrees;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.results.Provenance;

/**
 * How a run that was computed again differs from the stored one.
 *
 * @param figures each differing value of {@code results.json}, and each other differing file
 * @param causes what differs in the inputs, versions and hardware
 * @param failures why the new run is incomplete, if it is
 */
public record Reproduction(List<String> figures, List<String> causes, List<String> failures) {
  /** Computes a stored run again in a cache of its own, which is then deleted. */
  public static Reproduction of(Path run, Experiment experiment, RunOptions machine)
      throws InterruptedException {
    Path scratch = machine.cache().jobs().resolve("reproduce-" + UUID.randomUUID());
    Path again = scratch.resolve("run");
    try {
      RunOptions apart =
          new RunOptions(
              new Cache(scratch), machine.executor(), machine.device(), machine.observer());
      Runner.Outcome outcome = new Runner(apart).run(experiment, again, false, staging -> {});
      return new Reproduction(
          figures(run, again),
          causes(RunFiles.provenance(run), RunFiles.provenance(again)),
          outcome.failures());
    } finally {
      Folders.delete(scratch);
    }
  }

  public boolean identical() {
    return figures.isEmpty();
  }

  private static List<String> figures(Path run, Path again) {
    List<String> figures = new ArrayList<>(differences("", leaves(run), leaves(again)));
    // Metrics first: they are what a reader of a long list needs.
    figures.sort(
        Comparator.comparing(
            line ->
                !line.matches("methods\\..*\\.metrics\\.[a-z_0-9]+\\.value: .*")
                    || line.contains(".by_")));
    for (String name : List.of(RunFolder.RESULTS, "windows.csv", RunFolder.MODELS)) {
      for (Path file : Folders.files(again.resolve(name))) {
        Path stored = run.resolve(again.relativize(file));
        if (Files.exists(stored) && !Hasher.ofFile(stored).equals(Hasher.ofFile(file))) {
          figures.add(again.relativize(file) + ": the bytes differ");
        }
      }
    }
    return figures;
  }

  private static List<String> causes(Provenance stored, Provenance now) {
    return Stream.of(
            differences("input ", stored.inputs(), now.inputs()),
            differences("version of ", stored.versions(), now.versions()),
            differences("hardware ", stored.hardware(), now.hardware()))
        .flatMap(List::stream)
        .toList();
  }

  private static List<String> differences(
      String prefix, Map<String, String> stored, Map<String, String> now) {
    return Stream.concat(stored.keySet().stream(), now.keySet().stream())
        .distinct()
        .filter(key -> !Objects.equals(stored.get(key), now.get(key)))
        .map(key -> prefix + key + ": " + brief(stored.get(key)) + " -> " + brief(now.get(key)))
        .toList();
  }

  private static String brief(@Nullable String value) {
    return value == null ? "absent" : value.replaceFirst("^([0-9a-f]{12})[0-9a-f]{52}$", "$1");
  }

  private static Map<String, String> leaves(Path run) {
    Path file = run.resolve(RunFolder.RESULTS);
    try {
      return SettingsTrees.flatten(new ObjectMapper().readTree(file.toFile()), true);
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
  }
}
