package org.pulsebench.internal.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsebench.api.Series;
import org.pulsebench.internal.signal.Samples;

/**
 * A contact sensor's samples, with all that is no signal taken out.
 *
 * @param series NaN where a value was missing and in each gap, which is too long to be bridged
 * @param misreads how many lone samples were replaced by the line between their neighbours
 */
public record SensorSignal(Series series, int misreads) {
  /** Misread samples are lone up to this length, or up to two of them. */
  private static final double LONE_SECONDS = 0.1;

  /** One value for this long hides a beat, unless the signal rests so between all its beats. */
  private static final double STUCK_SECONDS = 1;

  /** Longer than what is bridged in a reference or in traces. */
  private static final double LEAST_GAP_SECONDS = 0.6;

  /** Beside a gap, the sensor is still settling while it swings this much more than further on. */
  private static final double UNSETTLED = 2;

  private static final double LEAST_HZ = 4;

  public static SensorSignal of(Series raw) {
    int[] present =
        IntStream.range(0, raw.length()).filter(i -> Double.isFinite(raw.values()[i])).toArray();
    double[] times = Arrays.stream(present).mapToDouble(i -> raw.timesSeconds()[i]).toArray();
    double[] values = Arrays.stream(present).mapToDouble(i -> raw.values()[i]).toArray();
    double rateHz = rateHz(times);
    int misreads = 0;
    if (rateHz >= LEAST_HZ && rateHz < values.length) {
      misreads = clean(times, values, rateHz);
    }
    double[] cleaned = new double[raw.length()];
    Arrays.fill(cleaned, Double.NaN);
    for (int i = 0; i < present.length; i++) {
      cleaned[present[i]] = values[i];
    }
    return new SensorSignal(new Series(raw.timesSeconds(), cleaned), misreads);
  }

  /** The sentence that counts the misread samples; none if there are none. */
  public List<String> notes(String whose) {
    return notes(misreads, whose);
  }

  static List<String> notes(int misreads, String whose) {
    return misreads == 0
        ? List.of()
        : List.of(
            misreads
                + (misreads == 1 ? " lone sample of " : " lone samples of ")
                + whose
                + (misreads == 1 ? " was" : " were")
                + " misread (as zero, full scale or far off) and bridged");
  }

  private static int clean(double[] times, double[] values, double rateHz) {
    int misreads = 0;
    for (Span run : Misreads.in(values, rateHz)) {
      if (run.count() <= Math.max(2, LONE_SECONDS * rateHz)) {
        bridge(values, run);
        misreads += run.count();
      } else {
        blank(values, List.of(run));
      }
    }
    blank(values, stuck(times, values));
    blank(values, new Dropouts(times, values, rateHz).leaps());
    blankUnsettled(values, rateHz);
    Dropouts dropouts = new Dropouts(times, values.clone(), rateHz);
    List<Span> elsewhere = dropouts.elsewhere();
    List<Span> unlike = dropouts.unlikeThePulse();
    blank(values, elsewhere);
    blank(values, unlike);
    if (!unlike.isEmpty()) {
      blankUnsettled(values, rateHz);
    }
    // A scrap between gaps, or between a gap and an end, is too short to have been judged.
    List<Span> pieces = Span.where(values.length, i -> !Double.isNaN(values[i]));
    blank(
        values,
        pieces.stream()
            .filter(
                piece -> piece.count() < Math.min(values.length, Dropouts.BLOCK_SECONDS * rateHz))
            .toList());
    int least = (int) Math.ceil(LEAST_GAP_SECONDS * rateHz);
    for (Span gap : Span.where(values.length, i -> Double.isNaN(values[i]))) {
      blank(values, List.of(gap.widened(Math.max(0, least - gap.count() + 1) / 2, values.length)));
    }
    return misreads;
  }

  private static List<Span> stuck(double[] times, double[] values) {
    List<Span> rests =
        Span.where(values.length - 1, i -> values[i] == values[i + 1]).stream()
            .map(run -> new Span(run.from(), run.count() + 1))
            .toList();
    return rests.stream()
        .filter(
            rest ->
                rest.seconds(times) >= STUCK_SECONDS
                    && !RestingPattern.explains(rest, rests, times))
        .toList();
  }

  /** Grows each gap over the slope on which the sensor went off or came back. */
  private static void blankUnsettled(double[] values, double rateHz) {
    int block = (int) Math.round(Dropouts.BLOCK_SECONDS * rateHz);
    for (Span piece : Span.where(values.length, i -> !Double.isNaN(values[i]))) {
      int first = piece.from() == 0 ? 0 : unsettled(piece.of(values), block);
      double[] backwards = new double[piece.count()];
      Arrays.setAll(backwards, i -> values[piece.end() - 1 - i]);
      int last = piece.end() == values.length ? 0 : unsettled(backwards, block);
      blank(values, List.of(new Span(piece.from(), first), new Span(piece.end() - last, last)));
    }
  }

  /** How many samples at the start of a piece are still settling. */
  private static int unsettled(double[] piece, int block) {
    double[] further =
        IntStream.range(1, Math.min(6, piece.length / block))
            .mapToDouble(i -> OrderStatistics.range(piece, new Span(i * block, block)))
            .toArray();
    double usual = Samples.median(further);
    int count = 0;
    while (count < Math.min(2 * block, piece.length - block)
        && OrderStatistics.range(piece, new Span(count, block)) > UNSETTLED * usual) {
      count += Math.max(1, block / 100);
    }
    return count;
  }

  private static void bridge(double[] values, Span run) {
    double before = run.from() > 0 ? values[run.from() - 1] : Double.NaN;
    double after = run.end() < values.length ? values[run.end()] : before;
    before = Double.isNaN(before) ? after : before;
    for (int i = 0; i < run.count(); i++) {
      values[run.from() + i] = before + (after - before) * (i + 1) / (run.count() + 1);
    }
  }

  private static void blank(double[] values, List<Span> spans) {
    spans.forEach(span -> Arrays.fill(values, span.from(), span.end(), Double.NaN));
  }

  /** The mean rate, leaving out the breaks. */
  private static double rateHz(double[] times) {
    return 1
        / Arrays.stream(Samples.differences(times))
            .filter(step -> step <= EvenTraces.BRIDGE_SECONDS)
            .average()
            .orElse(1);
  }
}
