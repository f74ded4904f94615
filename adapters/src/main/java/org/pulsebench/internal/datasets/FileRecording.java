package org.pulsebench.internal.datasets;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pulsebench.api.Contents;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.files.Hasher;

/**
 * A recording on disk. Its source is looked for only when needed, so that a broken one is listed
 * like any other and gives its reason when read.
 *
 * @param folder where it was found
 * @param labelFiles the reference's files, present or not
 * @param labelRecipe the settings that decide how those files are read
 */
record FileRecording(
    String id,
    String subject,
    Path folder,
    DoubleFunction<Map<String, String>> tagsAt,
    Supplier<TraceSource> source,
    List<Path> labelFiles,
    String labelRecipe,
    Function<Traces, Reference> reference)
    implements Recording {

  @Override
  public Map<String, String> tags(double atSeconds) {
    return Collections.unmodifiableMap(new TreeMap<>(tagsAt.apply(atSeconds)));
  }

  @Override
  public List<Path> sourceFiles() {
    return describe(TraceSource::files, failure -> List.of());
  }

  @Override
  public List<Path> referenceFiles() {
    return labelFiles.stream().filter(Files::isRegularFile).toList();
  }

  @Override
  public String recipe() {
    // Refusals are cached, so two different ones must not share a key.
    return describe(
            TraceSource::recipe,
            failure -> "unreadable " + new Hasher().add(failure.toString()).hex())
        + "; label "
        + labelRecipe;
  }

  @Override
  public Contents contents() {
    return source.get().contents();
  }

  @Override
  public Traces readTraces() {
    return source.get().read();
  }

  @Override
  public Traces readTraces(Map<CropSettings, Path> crops) {
    return source.get() instanceof PixelSource pictures
        ? pictures.read(crops)
        : Recording.super.readTraces(crops);
  }

  @Override
  public boolean hasPixels() {
    return source.get() instanceof PixelSource;
  }

  @Override
  public long estimatedFrames() {
    return describe(
        found -> found instanceof PixelSource pictures ? pictures.estimatedFrames() : 0L,
        failure -> 0L);
  }

  @Override
  public Reference readReference(Traces traces) {
    return reference.apply(traces);
  }

  private <T> T describe(Function<TraceSource, T> property, Function<RuntimeException, T> broken) {
    try {
      return property.apply(source.get());
    } catch (InputException | UncheckedIOException e) {
      return broken.apply(e);
    }
  }
}
