package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Series;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.crops.CropFile;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.Protocol;

/** The tasks that read an experiment's recordings, and the way from their outputs to clips. */
public record RecordingTasks(
    Protocol protocol,
    Map<DatasetRecording, Task> extractions,
    Map<CropSettings, Map<DatasetRecording, Task>> crops) {
  /** The tasks behind a method's view of some recordings. */
  List<Task> of(List<DatasetRecording> items, MethodSpec method) {
    List<Task> tasks = new ArrayList<>(extractionsOf(items));
    method.crop().ifPresent(crop -> items.forEach(item -> tasks.add(crop(item, crop))));
    return tasks;
  }

  List<Task> extractionsOf(List<DatasetRecording> items) {
    return items.stream().map(item -> requireNonNull(extractions.get(item))).toList();
  }

  /** Empty for a recording that was refused. */
  Optional<ExtractedRecording> extracted(Cache cache, DatasetRecording item) {
    return Extraction.extracted(cache.read(requireNonNull(extractions.get(item)).key()));
  }

  /** A recording's reference waveform on its own clock; empty if it has none, or was not read. */
  public Optional<Series> pulse(Cache cache, DatasetRecording item) {
    return cache.has(requireNonNull(extractions.get(item)).key())
        ? extracted(cache, item)
            .map(ExtractedRecording::reference)
            .filter(Reference::hasWaveform)
            .map(Reference::pulse)
        : Optional.empty();
  }

  /** What a method reads of a recording; empty for one that was refused. */
  Optional<MethodInput> input(Cache cache, DatasetRecording item, MethodSpec method) {
    return extracted(cache, item)
        .map(
            extracted -> {
              Clip clip = extracted.narrowedTo(method).clip(protocol.rateHz());
              Frames frames =
                  method
                      .crop()
                      .map(crop -> Cropping.file(cache.read(crop(item, crop).key())))
                      .map(file -> CropFile.attach(clip.frames(), extracted.traces(), file))
                      .orElse(clip.frames());
              return new MethodInput(clip, frames);
            });
  }

  /** A clip, and its frames with the pixels that the method reads, if any. */
  record MethodInput(Clip clip, Frames frames) {}

  private Task crop(DatasetRecording item, CropSettings crop) {
    return requireNonNull(requireNonNull(crops.get(crop)).get(item));
  }
}
