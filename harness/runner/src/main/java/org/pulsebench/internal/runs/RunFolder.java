package org.pulsebench.internal.runs;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.cache.FileClaim;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.store.RunFiles;

/**
 * The folder that a run is written to, locked while the run lasts. A new run is staged inside it
 * and moved into place at the end. An earlier run with other results is first copied to {@code
 * earlier/N}, so at every moment it is whole in one place or the other.
 */
public final class RunFolder implements AutoCloseable {
  static final String SPEC = "spec.yaml";
  static final String RESULTS = "results.json";
  static final String MODELS = "models";

  private static final String LOCK = ".pulsebench-run";
  private static final String STAGING = ".staging";
  private static final String ARCHIVING = ".archiving";

  /** Files that describe one run's results, though not every run has them. */
  private static final List<String> OPTIONAL =
      List.of(
          MODELS,
          "latency.json",
          "jmh.json",
          "allure-report",
          "report.html",
          "summary.md",
          "junit.xml",
          "allure-results");

  private final Path folder;
  private final FileClaim claim;

  private RunFolder(Path folder, FileClaim claim) {
    this.folder = folder;
    this.claim = claim;
  }

  /** Refuses a folder that is in use, and one that holds something other than a run. */
  static RunFolder claim(Path out) {
    Path folder = out.toAbsolutePath().normalize();
    if (Files.exists(folder)
        && !(Files.isDirectory(folder) && (Folders.list(folder).isEmpty() || isRun(folder)))) {
      throw new InputException(
          out, "exists and is not a PulseBench run; give --out a new or empty folder");
    }
    return new RunFolder(
        folder,
        FileClaim.attempt(folder.resolve(LOCK))
            .orElseThrow(() -> new InputException(out, "is in use by another run")));
  }

  /** Where a run keeps a trained model. */
  public static Path model(Path run, String method, int fold, long seed) {
    return run.resolve(MODELS).resolve(fileName(method)).resolve(fold + "-" + seed + ".onnx");
  }

  /** Where a trained method's model lies, in the format that its type writes. */
  public static Path model(Path run, MethodSpec method, int fold, long seed) {
    return model(run, method.name(), fold, seed)
        .resolveSibling(fold + "-" + seed + "." + requireNonNull(method.model()).fileExtension());
  }

  public static Path spec(Path run) {
    return run.resolve(SPEC);
  }

  /** Turns any name into one path segment that every file system takes, and keeps names apart. */
  public static String fileName(String name) {
    String safe = name.replaceAll("[^A-Za-z0-9_.,=+\\[\\]-]|^[.-]|\\.$", "_");
    return safe.equals(name) && !name.isEmpty() && name.length() <= 120
        ? name
        : safe.substring(0, Math.min(100, safe.length()))
            + "-"
            + new Hasher().add(name).hex().substring(0, 8);
  }

  /** Has {@code writer} fill an empty folder, and then makes that the run. */
  void publish(Consumer<Path> writer) {
    Path staging = folder.resolve(STAGING);
    Folders.delete(staging);
    try {
      Folders.create(staging);
      writer.accept(staging);
      List<String> names =
          Folders.list(staging).stream()
              .map(file -> String.valueOf(file.getFileName()))
              .filter(name -> !name.equals(RESULTS))
              .toList();
      if (!same(staging, RESULTS) || !same(staging, SPEC)) {
        retire(
            Stream.of(List.of(RESULTS), names, OPTIONAL).flatMap(List::stream).distinct().toList());
      }
      names.forEach(name -> replace(staging, name));
      replace(staging, RESULTS);
    } finally {
      Folders.delete(staging);
    }
  }

  /** The results go first, so that a folder with parts of two runs never passes for a run. */
  private void retire(List<String> names) {
    if (Files.exists(folder.resolve(RESULTS))) {
      Path archiving = folder.resolve(ARCHIVING);
      Folders.delete(archiving);
      try {
        names.forEach(name -> Folders.copy(folder.resolve(name), archiving.resolve(name)));
        Folders.rename(
            archiving,
            IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> folder.resolve("earlier").resolve(String.valueOf(n)))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow());
      } finally {
        Folders.delete(archiving);
      }
    }
    names.forEach(name -> Folders.delete(folder.resolve(name)));
  }

  private void replace(Path staging, String name) {
    if (Files.isDirectory(folder.resolve(name))) {
      Folders.delete(folder.resolve(name));
    }
    Folders.rename(staging.resolve(name), folder.resolve(name));
  }

  private boolean same(Path staging, String name) {
    return Files.isRegularFile(folder.resolve(name))
        && Hasher.ofFile(folder.resolve(name)).equals(Hasher.ofFile(staging.resolve(name)));
  }

  /** A copied run may have lost its hidden files. */
  private static boolean isRun(Path folder) {
    if (Files.exists(folder.resolve(LOCK))) {
      return true;
    }
    try {
      RunFiles.results(folder);
      RunFiles.provenance(folder);
      return true;
    } catch (InputException | UncheckedIOException e) {
      return false;
    }
  }

  @Override
  public void close() {
    claim.close();
  }
}
