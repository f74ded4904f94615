package org.pulsebench.internal.html;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.plots.Theme;
import org.pulsebench.internal.ranking.Standing;
import org.pulsebench.internal.store.Json;
import org.pulsebench.internal.store.ReportDetails;
import org.pulsebench.results.Fallback;
import org.pulsebench.results.Trial;
import org.pulsebench.results.WaveSample;
import org.pulsebench.results.WindowRow;
import org.pulsebench.results.WindowScore;

/** The waveform viewer's controls, and the data that {@code viewer.js} draws. */
final class WaveViewer {
  /** At up to four bytes each, this many values keep the viewer's data near 3 MB. */
  private static final int MOST_VALUES = 750_000;

  private static final int MOST_WINDOWS = 4000;

  /** Waveforms are stored as whole numbers, this many to a standard deviation. */
  private static final int STEPS_PER_SD = 40;

  private final Theme theme;
  private final ReportDetails details;
  private final Map<WindowStart, WindowScore> scores = new HashMap<>();
  private final Map<Trial, Double> lags = new HashMap<>();

  private record WindowStart(Trial trial, double startSeconds) {}

  record ViewerData(String caution, int stepsPerSd, List<ViewedMethod> methods) {}

  record ViewedMethod(String name, String colour, List<ViewedWindow> windows) {}

  record ViewedWindow(
      String dataset,
      String subject,
      String recording,
      long seed,
      double startSeconds,
      double rateHz,
      double lagSeconds,
      double referenceBpm,
      double estimateBpm,
      Fallback fallback,
      int @Nullable [] rough,
      int[] estimate,
      int[] reference,
      long[] estimateBeatsMs,
      long[] referenceBeatsMs) {}

  WaveViewer(Theme theme, ReportDetails details, List<WindowRow> rows) {
    this.theme = theme;
    this.details = details;
    Set<WindowStart> sampled =
        details.samples().stream().map(WaveViewer::place).collect(Collectors.toSet());
    for (WindowRow row : rows) {
      WindowStart place = new WindowStart(row.trial(), row.score().startSeconds());
      if (sampled.contains(place)) {
        scores.put(place, row.score());
      }
    }
    details
        .recordings()
        .forEach(
            row ->
                lags.put(row.trial(), Objects.requireNonNullElse(row.score().lagSeconds(), 0.0)));
  }

  ReportSection section() {
    List<ViewedMethod> methods =
        theme.standings().stream()
            .map(this::method)
            .filter(method -> !method.windows().isEmpty())
            .toList();
    if (methods.isEmpty()) {
      return new ReportSection("waveforms", "Waveforms", List.of());
    }
    // With every "<" escaped, no name can end the script element.
    String json =
        Json.compact(new ViewerData(theme.caution(), STEPS_PER_SD, methods))
            .replace("<", "\\u003c");
    return new ReportSection(
        "waveforms",
        "Waveforms",
        List.of(
            SectionParts.note(
                "Each method's worst windows come first, then a spread of the others. Waveforms are scaled to one standard deviation, and dots are the beats that the scorer found."),
            controls(),
            Element.of("figure").with("id", "wave-figure"),
            Element.of("noscript", "The viewer needs JavaScript."),
            Element.of("script")
                .with("type", "application/json")
                .with("id", "wave-data")
                .verbatim(json)));
  }

  private static Element controls() {
    return Element.of("div")
        .styled("controls")
        .add(
            Element.of("label", "Method ").add(Element.of("select").with("id", "wave-method")),
            Element.of("label", "Window ").add(Element.of("select").with("id", "wave-window")),
            Element.of("button", "Worse").with("id", "wave-worse"),
            Element.of("button", "Better").with("id", "wave-better"),
            Element.of("label")
                .add(
                    Element.of("input")
                        .with("type", "checkbox")
                        .with("id", "wave-align")
                        .with("checked", ""))
                .text(" Remove the reference's lag"));
  }

  private ViewedMethod method(Standing method) {
    List<WaveSample> worstFirst =
        details.samples().stream()
            .filter(
                sample ->
                    sample.trial().method().equals(method.name())
                        && scores.containsKey(place(sample)))
            .sorted(
                Comparator.comparingDouble(
                    sample ->
                        -Math.abs(
                            score(sample).estimate().hrBpm() - score(sample).reference().hrBpm())))
            .toList();
    int values = worstFirst.isEmpty() ? 1 : Math.max(1, 3 * worstFirst.get(0).reference().length);
    int room = Math.max(1, Math.min(MOST_WINDOWS, MOST_VALUES / values) / theme.standings().size());
    return new ViewedMethod(
        method.name(),
        theme.colour(method.name()),
        thinned(worstFirst, room).stream().map(this::window).toList());
  }

  /** Fills half the room with the worst, and the other half evenly from the rest. */
  private static List<WaveSample> thinned(List<WaveSample> worstFirst, int room) {
    if (worstFirst.size() <= room) {
      return worstFirst;
    }
    int worst = (room + 1) / 2;
    return IntStream.range(0, room)
        .map(
            i -> i < worst ? i : worst + (i - worst) * (worstFirst.size() - worst) / (room - worst))
        .mapToObj(worstFirst::get)
        .toList();
  }

  private ViewedWindow window(WaveSample sample) {
    Trial trial = sample.trial();
    WindowScore score = score(sample);
    float[] rough = sample.rough();
    return new ViewedWindow(
        trial.dataset(),
        trial.subject(),
        trial.recording(),
        trial.seed(),
        sample.startSeconds(),
        sample.rateHz(),
        lags.getOrDefault(trial, 0.0),
        score.reference().hrBpm(),
        score.estimate().hrBpm(),
        score.fallback(),
        rough == null ? null : steps(rough),
        steps(sample.estimate()),
        steps(sample.reference()),
        milliseconds(sample.estimateBeatsSeconds()),
        milliseconds(sample.referenceBeatsSeconds()));
  }

  /** A flat or non-finite waveform becomes all zeros. */
  private static int[] steps(float[] wave) {
    double[] values = IntStream.range(0, wave.length).mapToDouble(i -> wave[i]).toArray();
    double mean = StatUtils.mean(values);
    double sd = Math.sqrt(StatUtils.populationVariance(values, mean));
    return DoubleStream.of(values)
        .mapToInt(value -> sd > 0 ? (int) Math.round(STEPS_PER_SD * (value - mean) / sd) : 0)
        .toArray();
  }

  private static long[] milliseconds(double[] seconds) {
    return DoubleStream.of(seconds).mapToLong(time -> Math.round(1000 * time)).toArray();
  }

  private WindowScore score(WaveSample sample) {
    return requireNonNull(scores.get(place(sample)));
  }

  private static WindowStart place(WaveSample sample) {
    return new WindowStart(sample.trial(), sample.startSeconds());
  }
}
