package org.pulsebench.internal.synthetic;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsebench.api.Contents;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Series;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.crops.CropWriter;

/** A generated recording. It depends on its own numbers, and not on how many others there are. */
final class SyntheticRecording implements Recording {
  private static final double OXIMETER_HZ = 60;
  private static final double CONTACT_NOISE = 0.004;
  private static final List<String> CELLS =
      IntStream.range(0, Scene.SIDE * Scene.SIDE)
          .mapToObj(cell -> cellName(cell / Scene.SIDE, cell % Scene.SIDE))
          .toList();
  private static final List<String> CHEEK_CELLS =
      List.of(cellName(2, 1), cellName(2, 3), cellName(3, 1), cellName(3, 3));

  private final SyntheticSettings settings;
  private final int subject;
  private final int take;

  /** Subjects and their takes count from 1. */
  public SyntheticRecording(SyntheticSettings settings, int subject, int take) {
    this.settings = settings;
    this.subject = subject;
    this.take = take;
  }

  private static String cellName(int row, int column) {
    return Contents.GRID_PREFIX + row + "_" + column;
  }

  @Override
  public String id() {
    return settings.recordings() == 1 ? subject() : subject() + "-" + take;
  }

  @Override
  public String subject() {
    return "subject" + subject;
  }

  @Override
  public Map<String, String> tags(double atSeconds) {
    return Map.of("skin", List.of("light", "medium", "dark").get(person().tone() / 2));
  }

  @Override
  public List<Path> sourceFiles() {
    return List.of();
  }

  @Override
  public List<Path> referenceFiles() {
    return List.of();
  }

  @Override
  public String recipe() {
    // Stored runs know their data by this text, so a setting that is off adds nothing to it.
    return ("synthetic " + subject + " " + take + " " + settings).replace(", hard=false", "");
  }

  @Override
  public Contents contents() {
    List<String> areas =
        isPalm() ? List.of(Contents.PALM) : List.of(Contents.FACE, Contents.CHEEKS);
    return new Contents(Stream.concat(areas.stream(), CELLS.stream()).toList(), List.of());
  }

  @Override
  public Traces readTraces() {
    double[] times = frameTimes();
    Scene scene = new Scene(settings, person(), heart(), times, chance("scene"));
    Map<String, Rgb> cells = new HashMap<>();
    for (int cell = 0; cell < CELLS.size(); cell++) {
      cells.put(CELLS.get(cell), scene.cell(cell / Scene.SIDE, cell % Scene.SIDE));
    }
    Map<String, Rgb> regions = new LinkedHashMap<>();
    for (String name : contents().regions()) {
      List<String> parts =
          CELLS.contains(name) ? List.of(name) : name.equals(Contents.CHEEKS) ? CHEEK_CELLS : CELLS;
      List<Rgb> colours = parts.stream().map(cells::get).toList();
      regions.put(
          name,
          new Rgb(mean(colours, Rgb::red), mean(colours, Rgb::green), mean(colours, Rgb::blue)));
    }
    boolean[] tracked = new boolean[times.length];
    Arrays.fill(tracked, true);
    return new Traces(times, tracked, regions, Map.of(), List.of());
  }

  /** The drawing stands still, so a box that follows the skin and one that stays are the same. */
  @Override
  public Traces readTraces(Map<CropSettings, Path> crops) {
    Traces traces = readTraces();
    crops.forEach(
        (crop, file) -> {
          Drawing drawing = Drawing.of(settings.site()).cropped(crop);
          try (CropWriter writer = new CropWriter(file, crop.side())) {
            for (int frame = 0; frame < traces.length(); frame++) {
              writer.add(drawing.planes(traces, frame));
            }
            writer.finish();
          }
        });
    return traces;
  }

  @Override
  public boolean hasPixels() {
    return true;
  }

  @Override
  public long estimatedFrames() {
    return Math.round(settings.seconds() * settings.fps());
  }

  @Override
  public Reference readReference(Traces traces) {
    return reference(Math.max(OXIMETER_HZ, settings.fps()));
  }

  /** What a contact sensor of the given sampling rate records. */
  public Reference reference(double rateHz) {
    Heart heart = heart();
    SceneRandom chance = chance("contact");
    double[] times = evenTimes(rateHz);
    double[] pulse = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      double seen = times[i] - settings.labelLagMs() / 1000;
      pulse[i] =
          heart.volume(seen) * (1 + 0.05 * heart.breath(seen)) + CONTACT_NOISE * chance.normal();
    }
    double[] rates = DoubleStream.of(times).map(heart::recentBpm).toArray();
    return new Reference(new Series(times, pulse), new Series(times, rates), true, List.of());
  }

  /** The true times of the systolic peaks in the skin, on the camera's clock. */
  double[] beatsSeconds() {
    return DoubleStream.of(heart().beatsSeconds())
        .filter(time -> time >= 0 && time <= settings.seconds())
        .toArray();
  }

  private double[] frameTimes() {
    SceneRandom chance = chance("frames");
    double[] times = evenTimes(settings.fps());
    // Frames never overtake each other, and the ends stay so that the length is as asked.
    double most = 0.24 / settings.fps();
    for (int i = 1; i < times.length - 1; i++) {
      times[i] += Math.max(-most, Math.min(most, chance.normal() * settings.jitterMs() / 1000));
    }
    return times;
  }

  private double[] evenTimes(double rateHz) {
    return IntStream.range(0, (int) Math.round(settings.seconds() * rateHz))
        .mapToDouble(i -> i / rateHz)
        .toArray();
  }

  private static double[] mean(List<Rgb> colours, Function<Rgb, double[]> channel) {
    double[] mean = new double[colours.get(0).length()];
    for (Rgb colour : colours) {
      double[] values = channel.apply(colour);
      Arrays.setAll(mean, i -> mean[i] + values[i] / colours.size());
    }
    return mean;
  }

  private boolean isPalm() {
    return settings.site() == SyntheticSettings.Site.PALM;
  }

  private Person person() {
    return Person.numbered(settings.seed(), subject);
  }

  private Heart heart() {
    return new Heart(person(), settings, chance("heart"));
  }

  private SceneRandom chance(String purpose) {
    return new SceneRandom(settings.seed(), purpose + " " + subject + " " + take);
  }
}
