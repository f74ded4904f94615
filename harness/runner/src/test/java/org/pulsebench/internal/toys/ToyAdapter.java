package org.pulsebench.internal.toys;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsebench.api.Contents;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Series;
import org.pulsebench.api.Setting;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.cache.Folders;

/**
 * Recordings described by two numbers: {@code SUBJECT-TAKE.video} holds "bpm frames" at 30 fps, and
 * {@code SUBJECT-TAKE.label} the reference's bpm. The column {@code clock} is the time.
 */
public final class ToyAdapter implements DatasetAdapter<ToyAdapter.Settings> {
  public record Settings(@Setting("The official test subjects.") List<String> official) {}

  @Override
  public String name() {
    return "toy";
  }

  @Override
  public String description() {
    return "for tests";
  }

  @Override
  public Settings defaults() {
    return new Settings(List.of());
  }

  @Override
  public String layout() {
    return "SUBJECT-TAKE.video and .label";
  }

  @Override
  public Dataset open(Path folder, Settings settings) {
    List<Recording> recordings = new ArrayList<>();
    Folders.list(folder).stream()
        .filter(file -> file.toString().endsWith(".video"))
        .forEach(file -> recordings.add(new Toy(file)));
    Collections.shuffle(recordings, new Random(folder.toString().hashCode()));
    return new Dataset(
        recordings,
        false,
        settings.official().isEmpty() ? List.of() : List.of(settings.official()),
        List.of(),
        settings.official().isEmpty() ? List.of() : List.of("s1", "s2"));
  }

  private record Toy(Path video) implements Recording {
    @Override
    public String id() {
      return video.getFileName().toString().replace(".video", "");
    }

    @Override
    public String subject() {
      return id().replaceFirst("-.*", "");
    }

    /** Take 9 changes its light after 15 s. */
    @Override
    public Map<String, String> tags(double atSeconds) {
      boolean dim = id().endsWith("-2") || (id().endsWith("-9") && atSeconds >= 15);
      return Map.of("light", dim ? "Dim" : "Bright");
    }

    @Override
    public List<Path> sourceFiles() {
      return List.of(video);
    }

    @Override
    public List<Path> referenceFiles() {
      return List.of(video.resolveSibling(id() + ".label"));
    }

    @Override
    public String recipe() {
      return "";
    }

    @Override
    public Contents contents() {
      return new Contents(List.of("face"), List.of("clock", "flat"));
    }

    @Override
    public Traces readTraces() {
      double[] numbers = numbers(video);
      double[] times = IntStream.range(0, (int) numbers[1]).mapToDouble(i -> i / 30.0).toArray();
      boolean[] tracked = new boolean[times.length];
      Arrays.fill(tracked, true);
      Rgb face =
          new Rgb(
              wave(times, numbers[0], 180, -0.3),
              wave(times, numbers[0], 140, -0.9),
              wave(times, numbers[0], 120, -0.4));
      return new Traces(
          times,
          tracked,
          Map.of("face", face),
          new TreeMap<>(Map.of("clock", times, "flat", new double[times.length])),
          List.of());
    }

    @Override
    public Reference readReference(Traces traces) {
      return Reference.of(
          new Series(
              traces.timesSeconds(),
              wave(traces.timesSeconds(), numbers(referenceFiles().get(0))[0], 0, 1)));
    }

    private static double[] wave(double[] times, double bpm, double level, double size) {
      return Arrays.stream(times)
          .map(time -> level + size * Math.sin(2 * Math.PI * bpm / 60 * time))
          .toArray();
    }

    private static double[] numbers(Path file) {
      String text =
          Folders.text(file)
              .filter(content -> content.matches("[0-9. ]+"))
              .orElseThrow(() -> new InputException(file, "is truncated"));
      return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }
  }
}
