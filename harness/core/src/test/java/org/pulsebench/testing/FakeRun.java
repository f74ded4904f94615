package org.pulsebench.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsebench.api.TrainingHistory;
import org.pulsebench.internal.scoring.Scorer;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.internal.summary.RunMeasurements;
import org.pulsebench.internal.summary.Summary;
import org.pulsebench.results.BeatShape;
import org.pulsebench.results.Exclusion;
import org.pulsebench.results.Fallback;
import org.pulsebench.results.MethodPair;
import org.pulsebench.results.MethodSetup;
import org.pulsebench.results.ProtocolInfo;
import org.pulsebench.results.Provenance;
import org.pulsebench.results.Published;
import org.pulsebench.results.ReadoutRates;
import org.pulsebench.results.RecordingCounts;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.RecordingScore;
import org.pulsebench.results.Rhythm;
import org.pulsebench.results.Threshold;
import org.pulsebench.results.TrainingRow;
import org.pulsebench.results.Trial;
import org.pulsebench.results.TuningFold;
import org.pulsebench.results.TuningTrial;
import org.pulsebench.results.Variability;
import org.pulsebench.results.WaveMatch;
import org.pulsebench.results.WaveSample;
import org.pulsebench.results.WindowRow;
import org.pulsebench.results.WindowScore;

/** Makes up a run's rows, for tests of everything that reads stored results. */
public final class FakeRun {
  private static final double RATE_HZ = 30;
  private static final int SAMPLED_WINDOWS = 12;

  private final Map<String, LongFunction<Estimator>> methods = new LinkedHashMap<>();
  private final Map<String, Estimator> controls = new LinkedHashMap<>();
  private final Map<String, Double> plainFftErrors = new HashMap<>();
  private final Map<String, MethodSetup> setups = new HashMap<>();
  private final Map<String, List<String>> trainedOn = new HashMap<>();
  private final Map<String, List<TuningFold>> tunings = new HashMap<>();
  private final List<MethodPair> planned = new ArrayList<>();
  private int scorerRevision = Scorer.VERSION;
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

  /** Controls, a plan, a tuned GAN, a sweep, a leak, and a winner that depends on the readout. */
  public static FakeRun withEverything() {
    TuningTrial best =
        new TuningTrial(
            3,
            Map.of(
                "train.learning_rate",
                0.003,
                "rough",
                "chrom",
                "train.steps",
                40,
                "band",
                List.of(1, 2.5),
                "flip",
                true),
            2.5,
            null);
    List<TuningTrial> trials =
        List.of(
            new TuningTrial(1, Map.of(), 9.0, null),
            new TuningTrial(2, Map.of("train.learning_rate", 5.0), null, "the loss became NaN"),
            best,
            new TuningTrial(4, Map.of("rough", "pos"), 4.0, null));
    MethodSetup variant = new MethodSetup("pos of face", null, Map.of(), null, List.of(), "pos");
    return ofSubjects(8)
        .method("gan", 1)
        .setup(
            "gan",
            new MethodSetup(
                "chrom of face",
                1500L,
                Map.of("adversarial", 0.02, "waveform", 10.0),
                "PulseGAN",
                List.of("It has <16> channels", "It trains longer."),
                null))
        .tuning("gan", new TuningFold(1, "hr_mae_bpm", trials, best))
        .plainFftError("pos[a]", 5)
        .method("pos[a]", 1.05)
        .setup("pos[a]", variant)
        .method("pos[b]", 40)
        .setup("pos[b]", variant)
        .method("imported", 4)
        .trainedOn("imported", "d/s1-clip", "d/s2-clip")
        .plan("gan", "pos[a]")
        .plan("pos[b]", "gan")
        .control("constant", (reference, noise) -> 80)
        .control("noise", (reference, noise) -> 50 + 100 * noise.nextDouble());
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
    return methodBySeed(method, seed -> estimator);
  }

  public FakeRun methodBySeed(String method, LongFunction<Estimator> estimators) {
    methods.put(method, estimators);
    return this;
  }

  public FakeRun control(String control, Estimator estimator) {
    controls.put(control, estimator);
    return this;
  }

  public FakeRun plan(String a, String b) {
    planned.add(new MethodPair(a, b));
    return this;
  }

  /** Otherwise every readout gives the same rate. */
  public FakeRun plainFftError(String method, double bpm) {
    plainFftErrors.put(method, bpm);
    return this;
  }

  public FakeRun setup(String method, MethodSetup setup) {
    setups.put(method, setup);
    return this;
  }

  public FakeRun trainedOn(String method, String... recordings) {
    trainedOn.put(method, List.of(recordings));
    return this;
  }

  public FakeRun tuning(String method, TuningFold... folds) {
    tunings.put(method, List.of(folds));
    return this;
  }

  public FakeRun scorerRevision(int revision) {
    scorerRevision = revision;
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
    RunMeasurements evidence = evidence();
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

  public RunMeasurements evidence() {
    List<WindowRow> rows = new ArrayList<>();
    List<RecordingRow> recordings = new ArrayList<>();
    List<WaveSample> samples = new ArrayList<>();
    List<TrainingRow> trainings = new ArrayList<>();
    for (String method : methods.keySet()) {
      for (long seed : seeds) {
        List<WindowRow> own = rows(method, seed, methods.get(method).apply(seed));
        rows.addAll(own);
        recordings.addAll(recordings(own));
        own.stream().limit(SAMPLED_WINDOWS).map(FakeRun::sample).forEach(samples::add);
        trainings.add(
            new TrainingRow(method, seed, 1, List.of("t1"), List.of("v1"), history(method)));
      }
    }
    String windowsHash = Integer.toHexString(Objects.hash(subjects, windows));
    return new RunMeasurements(
        name,
        true,
        failures,
        new ProtocolInfo(
            windowsHash + Integer.toHexString(settings.hashCode()),
            settings,
            windowsHash,
            subjects.size() * windows,
            Map.of("face lost", 2),
            scorerRevision),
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
        trainings,
        controls.keySet().stream().map(this::control).toList(),
        planned);
  }

  private RunMeasurements.Control control(String control) {
    List<WindowRow> rows = rows(control, seeds.get(0), controls.get(control));
    return new RunMeasurements.Control(control, rows, recordings(rows));
  }

  private static List<RecordingRow> recordings(List<WindowRow> rows) {
    return rows.stream()
        .filter(row -> row.score().startSeconds() == 0)
        .map(FakeRun::recording)
        .toList();
  }

  private TrainingHistory history(String method) {
    Map<String, List<Double>> curves =
        new TreeMap<>(
            Map.of("waveform", List.of(1.0, 0.5, 0.4), "validation", List.of(1.0, 0.6, 0.7)));
    if (setups.containsKey(method) && setups.get(method).loss().containsKey("adversarial")) {
      curves.put(TrainingHistory.DISCRIMINATOR_ACCURACY, List.of(0.5, 0.7, 0.9));
      curves.put(TrainingHistory.ADVERSARIAL_SHARE, List.of(0.1, 0.2, 0.45));
    }
    return new TrainingHistory(curves, 2, Map.of("t1", 0.2));
  }

  private WindowScore withReadouts(String method, WindowScore score) {
    double truth = score.reference().hrBpm();
    double bpm = score.estimate().hrBpm();
    double plainFft = plainFftErrors.containsKey(method) ? truth + plainFftErrors.get(method) : bpm;
    return new WindowScore(
        score.startSeconds(),
        score.reference(),
        score.estimate(),
        score.fallback(),
        score.ibiErrorMs(),
        score.wave(),
        score.snrDb(),
        ReadoutRates.all(truth),
        new ReadoutRates(bpm, bpm, plainFft, bpm));
  }

  private List<RunMeasurements.Method> described() {
    return Stream.concat(methods.keySet().stream(), failedMethods.stream())
        .map(
            method ->
                new RunMeasurements.Method(
                    method,
                    "made up as " + method,
                    !failedMethods.contains(method),
                    1234L,
                    new Published("A paper on " + method, Map.of("hr_mae_bpm", 1.19)),
                    setups.get(method),
                    trainedOn.getOrDefault(method, List.of()),
                    tunings.getOrDefault(method, List.of())))
        .toList();
  }

  private List<WindowRow> rows(String method, long seed, Estimator estimator) {
    Random noise = new Random(31L * method.hashCode() + 7919 * seed);
    List<WindowRow> rows = new ArrayList<>();
    for (int s = 0; s < subjects.size(); s++) {
      Trial trial = new Trial(method, seed, 1, "d", subjects.get(s), subjects.get(s) + "-clip");
      Map<String, String> tags = Map.of("light", s % 2 == 0 ? "bright" : name);
      for (int start = 0; start < windows; start++) {
        double reference = 55 + (s * 37) % 60 + 4 * Math.sin(start / 5.0);
        rows.add(
            new WindowRow(
                trial,
                tags,
                withReadouts(method, score(start, reference, estimator.bpm(reference, noise)))));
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
