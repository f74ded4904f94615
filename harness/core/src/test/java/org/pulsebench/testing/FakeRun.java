package org.pulsebench.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsebench.api.TrainingHistory;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.internal.summary.Evidence;
import org.pulsebench.internal.summary.Summary;
import org.pulsebench.results.BeatShape;
import org.pulsebench.results.Exclusion;
import org.pulsebench.results.Fallback;
import org.pulsebench.results.ProtocolInfo;
import org.pulsebench.results.Provenance;
import org.pulsebench.results.Published;
import org.pulsebench.results.RecordingCounts;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.RecordingScore;
import org.pulsebench.results.Rhythm;
import org.pulsebench.results.Threshold;
import org.pulsebench.results.TrainingRow;
import org.pulsebench.results.Trial;
import org.pulsebench.results.Variability;
import org.pulsebench.results.WaveMatch;
import org.pulsebench.results.WaveSample;
import org.pulsebench.results.WindowRow;
import org.pulsebench.results.WindowScore;

/** Makes up a run's rows, for tests of everything that reads stored results. */
public final class FakeRun {
  private static final double RATE_HZ = 30;
  private static final int SAMPLED_WINDOWS = 12;

  private final Map<String, Estimator> methods = new LinkedHashMap<>();
  private final Map<String, String> settings = new TreeMap<>(Map.of("heart_rate.readout", "beats"));
  private final List<Threshold> gate = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private final Set<String> failedMethods = new LinkedHashSet<>();
  private List<String> subjects = List.of();
  private List<Long> seeds = List.of(1L);
  private int windows = 10;
  private String name = "fake";

  /** Gives a window's heart rate, or NaN for a flat output. */
  @FunctionalInterface
  public interface Estimator {
    double bpm(double referenceBpm, Random noise);
  }

  public static FakeRun ofSubjects(int count) {
    return ofSubjects(IntStream.rangeClosed(1, count).mapToObj(i -> "s" + i).toList());
  }

  public static FakeRun ofSubjects(List<String> subjects) {
    FakeRun run = new FakeRun();
    run.subjects = subjects;
    return run;
  }

  public FakeRun named(String runName) {
    name = runName;
    return this;
  }

  public FakeRun windows(int perSubject) {
    windows = perSubject;
    return this;
  }

  public FakeRun seeds(Long... values) {
    seeds = List.of(values);
    return this;
  }

  /** A method whose errors are normal with this standard deviation. */
  public FakeRun method(String method, double errorBpm) {
    return method(method, (reference, noise) -> reference + errorBpm * noise.nextGaussian());
  }

  public FakeRun method(String method, Estimator estimator) {
    methods.put(method, estimator);
    return this;
  }

  /** A method that left no rows, which makes the run incomplete. */
  public FakeRun failedMethod(String method) {
    failedMethods.add(method);
    return failure(method + ": training diverged");
  }

  public FakeRun failure(String reason) {
    failures.add(reason);
    return this;
  }

  public FakeRun setting(String key, String value) {
    settings.put(key, value);
    return this;
  }

  public FakeRun gate(String method, String metric, Double max, Double min) {
    gate.add(new Threshold(method, metric, max, min));
    return this;
  }

  public Path write(Path folder) {
    Evidence evidence = evidence();
    RunFiles.write(
        folder,
        evidence,
        Summary.of(evidence),
        new Provenance(
            Provenance.FORMAT,
            Map.of("pulsebench", "test"),
            Map.of("cpu", "none"),
            Map.of("d/" + subjects.get(0), "00"),
            "2026-01-01T00:00:00Z",
            1));
    return folder;
  }

  public Evidence evidence() {
    List<WindowRow> rows = new ArrayList<>();
    List<RecordingRow> recordings = new ArrayList<>();
    List<WaveSample> samples = new ArrayList<>();
    List<TrainingRow> trainings = new ArrayList<>();
    for (String method : methods.keySet()) {
      for (long seed : seeds) {
        List<WindowRow> own = rows(method, seed);
        rows.addAll(own);
        own.stream()
            .filter(row -> row.score().startSeconds() == 0)
            .map(FakeRun::recording)
            .forEach(recordings::add);
        own.stream().limit(SAMPLED_WINDOWS).map(FakeRun::sample).forEach(samples::add);
        trainings.add(
            new TrainingRow(
                method,
                seed,
                1,
                List.of("t1"),
                List.of("v1"),
                new TrainingHistory(
                    new TreeMap<>(
                        Map.of(
                            "waveform",
                            List.of(1.0, 0.5, 0.4),
                            "validation",
                            List.of(1.0, 0.6, 0.7))),
                    2,
                    Map.of("t1", 0.2))));
      }
    }
    String windowsHash = Integer.toHexString(Objects.hash(subjects, windows));
    return new Evidence(
        name,
        true,
        failures,
        new ProtocolInfo(
            windowsHash + Integer.toHexString(settings.hashCode()),
            settings,
            windowsHash,
            subjects.size() * windows,
            Map.of("face lost", 2)),
        new RecordingCounts(
            subjects.size() + 1,
            subjects.size(),
            List.of(new Exclusion("d", name + " clip", "shorter than a window"))),
        List.of(),
        seeds,
        described(),
        gate,
        rows,
        recordings,
        samples,
        trainings);
  }

  private List<Evidence.Method> described() {
    return Stream.concat(methods.keySet().stream(), failedMethods.stream())
        .map(
            method ->
                new Evidence.Method(
                    method,
                    "made up as " + method,
                    !failedMethods.contains(method),
                    1234L,
                    new Published("A paper on " + method, Map.of("hr_mae_bpm", 1.19))))
        .toList();
  }

  private List<WindowRow> rows(String method, long seed) {
    Random noise = new Random(31L * method.hashCode() + 7919 * seed);
    List<WindowRow> rows = new ArrayList<>();
    for (int s = 0; s < subjects.size(); s++) {
      Trial trial = new Trial(method, seed, 1, "d", subjects.get(s), subjects.get(s) + "-clip");
      Map<String, String> tags = Map.of("light", s % 2 == 0 ? "bright" : name);
      for (int start = 0; start < windows; start++) {
        double reference = 55 + (s * 37) % 60 + 4 * Math.sin(start / 5.0);
        rows.add(
            new WindowRow(
                trial, tags, score(start, reference, methods.get(method).bpm(reference, noise))));
      }
    }
    return rows;
  }

  private static WindowScore score(double start, double referenceBpm, double estimateBpm) {
    Rhythm reference = new Rhythm(referenceBpm, 60_000 / referenceBpm, 40.0, 30.0);
    if (Double.isNaN(estimateBpm)) {
      return new WindowScore(
          start,
          reference,
          new Rhythm(75, null, null, null),
          Fallback.CONSTANT,
          null,
          new WaveMatch(null, null, null, null, null),
          null);
    }
    double bpm = Math.max(40, estimateBpm);
    double error = Math.abs(bpm - referenceBpm);
    double r = 1 / (1 + error / 10);
    return new WindowScore(
        start,
        reference,
        new Rhythm(bpm, 60_000 / bpm, 40 + 5 * error, 30 + 7 * error),
        Fallback.NONE,
        10 * error,
        new WaveMatch(1 - r, 0.5 - r / 2, r, 0.5 + r / 2, r / 2),
        6 - error);
  }

  private static RecordingRow recording(WindowRow row) {
    double reference = row.score().reference().hrBpm() / 200;
    double estimate = row.score().estimate().hrBpm() / 200;
    boolean flat = row.score().fallback() == Fallback.CONSTANT;
    return new RecordingRow(
        row.trial(),
        new RecordingScore(
            flat ? null : 0.1,
            180,
            variability(reference),
            flat ? null : variability(estimate),
            shape(reference),
            flat ? null : shape(estimate),
            flat ? null : 0.9));
  }

  private static Variability variability(double lf) {
    return new Variability(lf, 1 - lf, lf / (1 - lf), lf / 2);
  }

  private static BeatShape shape(double skew) {
    return new BeatShape(
        skew / 2,
        1 - skew,
        3 + skew,
        1 + skew,
        null,
        IntStream.range(0, 40)
            .mapToObj(i -> Math.sin(Math.PI * Math.pow(i / 39.0, skew)))
            .toList());
  }

  private static WaveSample sample(WindowRow row) {
    double estimate = row.score().estimate().hrBpm();
    double reference = row.score().reference().hrBpm();
    boolean flat = row.score().fallback() == Fallback.CONSTANT;
    return new WaveSample(
        row.trial(),
        row.score().startSeconds(),
        RATE_HZ,
        wave(estimate + 3),
        wave(flat ? Double.NaN : estimate),
        wave(reference),
        flat ? new double[0] : beats(estimate),
        beats(reference));
  }

  private static float[] wave(double bpm) {
    float[] wave = new float[300];
    for (int i = 0; i < wave.length; i++) {
      wave[i] = (float) Math.cos(2 * Math.PI * bpm / 60 * i / RATE_HZ);
    }
    return wave;
  }

  private static double[] beats(double bpm) {
    return DoubleStream.iterate(60 / bpm, time -> time < 9.9, time -> time + 60 / bpm).toArray();
  }
}
