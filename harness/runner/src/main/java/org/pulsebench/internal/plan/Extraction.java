package org.pulsebench.internal.plan;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.FileHashes;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.cache.Workbench;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.Hasher;

/** Reads a recording once, and stores its traces and reference, or why it cannot be read. */
final class Extraction implements Task.Work {
  private static final String CAPTURE = "capture.bin";
  private static final String REFUSAL = "refusal.txt";

  private final Item item;
  private final FileHashes hashes;
  private final Optional<String> bytes;

  Extraction(Item item, FileHashes hashes) {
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
  public void perform(Cache cache, Workbench bench) {
    Optional<Capture> capture = Optional.empty();
    try {
      Traces traces = item.recording().readTraces();
      capture = Optional.of(new Capture(traces, item.recording().readReference(traces)));
    } catch (InputException | UncheckedIOException e) {
      if (e instanceof UncheckedIOException && readable()) {
        // A fault of the moment, which must not be remembered.
        throw e;
      }
      AtomicFile.write(
          bench.output().resolve(REFUSAL), item.withoutFolder(String.valueOf(e.getMessage())));
    }
    capture.ifPresent(read -> CaptureCodec.write(bench.output().resolve(CAPTURE), read));
    if (!hashes.of(item.files()).equals(bytes)) {
      throw new InputException("its files changed while the run was reading them");
    }
  }

  /** Empty for a recording that was refused. */
  static Optional<Capture> capture(Path entry) {
    Path file = entry.resolve(CAPTURE);
    return Files.exists(file) ? Optional.of(CaptureCodec.read(file)) : Optional.empty();
  }

  static Optional<String> refusal(Path entry) {
    return Folders.text(entry.resolve(REFUSAL));
  }
}
