package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.FileClaim;
import org.pulsebench.internal.cache.FileHashes;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.cache.TaskWorkspace;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.Hasher;

/** Reads a recording once, and stores its traces and reference, or why it cannot be read. */
final class Extraction implements Task.Work {
  private static final String EXTRACTED = "extracted.bin";
  private static final String REFUSAL = "refusal.txt";

  private final DatasetRecording item;
  private final FileHashes hashes;
  private final Optional<String> bytes;
  private final Map<CropSettings, String> cropKeys;

  /** The crops that are not cached are cut in the same pass, and stored under their own keys. */
  Extraction(DatasetRecording item, FileHashes hashes, Map<CropSettings, String> cropKeys) {
    this.cropKeys = cropKeys;
    this.item = item;
    this.hashes = hashes;
    this.bytes = hashes.of(item.files());
  }

  boolean readable() {
    return bytes.isPresent();
  }

  /** The same for the same data, wherever it lies. */
  String content() {
    String files =
        bytes.orElseGet(
            () ->
                item.files().stream()
                    .map(file -> hashes.of(List.of(file)).orElse("unreadable"))
                    .collect(Collectors.joining()));
    return new Hasher()
        .add(item.dataset().adapter().name())
        .add(item.recording().recipe())
        .add(files)
        .hex();
  }

  /** The names that a refusal may quote. */
  String names() {
    Hasher hasher = new Hasher().add(item.recording().id());
    item.files().forEach(file -> hasher.add(String.valueOf(file.getFileName())));
    return hasher.hex();
  }

  @Override
  public void perform(Cache cache, TaskWorkspace workspace) throws InterruptedException {
    List<FileClaim> claims = new ArrayList<>();
    try {
      Map<CropSettings, Path> files = new LinkedHashMap<>();
      // One order for every run, so that two cannot wait for each other.
      for (String key : new TreeSet<>(cropKeys.values())) {
        claims.add(cache.claim(key));
      }
      cropKeys.forEach(
          (crop, key) -> {
            if (cache.state(key) != Cache.State.WHOLE) {
              files.put(crop, Cropping.file(Task.emptyOutput(cache, key)));
            }
          });
      read(files, refusal -> AtomicFile.write(workspace.output().resolve(REFUSAL), refusal))
          .ifPresent(read -> ExtractedCodec.write(workspace.output().resolve(EXTRACTED), read));
      files.keySet().forEach(crop -> cache.commit(requireNonNull(cropKeys.get(crop))));
    } finally {
      claims.forEach(FileClaim::close);
    }
  }

  /** Decodes once, writing the crops on the way. Empty if {@code refused} has been told why. */
  Optional<ExtractedRecording> read(Map<CropSettings, Path> crops, Consumer<String> refused) {
    Optional<ExtractedRecording> extracted = Optional.empty();
    try {
      Traces traces = item.recording().readTraces(crops);
      extracted =
          Optional.of(new ExtractedRecording(traces, item.recording().readReference(traces)));
    } catch (InputException | UncheckedIOException e) {
      if (e instanceof UncheckedIOException && readable()) {
        // A fault of the moment, which must not be remembered.
        throw e;
      }
      refused.accept(item.withoutFolder(String.valueOf(e.getMessage())));
    }
    if (!hashes.of(item.files()).equals(bytes)) {
      throw new InputException("its files changed while the run was reading them");
    }
    return extracted;
  }

  /** Empty for a recording that was refused. */
  static Optional<ExtractedRecording> extracted(Path entry) {
    Path file = entry.resolve(EXTRACTED);
    return Files.exists(file) ? Optional.of(ExtractedCodec.read(file)) : Optional.empty();
  }

  static Optional<String> refusal(Path entry) {
    return Folders.text(entry.resolve(REFUSAL));
  }
}
