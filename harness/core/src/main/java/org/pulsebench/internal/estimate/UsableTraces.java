package org.pulsebench.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.pulsebench.api.Band;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Series;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.audit.Polarity;
import org.pulsebench.internal.protocol.EvenTraces;
import org.pulsebench.internal.protocol.SensorSignal;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.protocol.Stalls;
import org.pulsebench.internal.signal.Resampler;

/** Makes gaps of the stretches that hold no signal, and notes each thing that it changes. */
public final class UsableTraces {
  /** A fingertip that leaves the camera changes its colour by more than this share. */
  private static final double LIFTED = 0.25;

  private static final double SHAPE_HZ = 30;

  private UsableTraces() {}

  /**
   * One ready-made signal alone, read as a contact sensor's. With no method to charge for them, its
   * holes are gaps.
   */
  public static Traces ofColumn(Traces traces, String column, Band band) {
    double[] times = traces.timesSeconds();
    double[] raw = Objects.requireNonNull(traces.columns().get(column));
    SensorSignal sensor = SensorSignal.of(new Series(times, raw));
    double[] values = sensor.series().values();
    List<String> notes = new ArrayList<>(traces.notes());
    notes.addAll(sensor.notes("the signal"));
    List<Span> lost =
        Span.where(raw.length, i -> Double.isFinite(raw[i]) && Double.isNaN(values[i]));
    describe("the sensor is off the skin, stuck or clipped", lost, times, notes);
    if (!lost.isEmpty() && !holdsEnough(sensor.series())) {
      // The file is long enough, so this is a recording without a pulse and not a mistake.
      Arrays.setAll(values, i -> Double.isFinite(raw[i]) ? 0 : Double.NaN);
    } else if (isUpsideDown(sensor.series(), band)) {
      Arrays.setAll(values, i -> -values[i]);
      notes.add(
          "the signal is upside down, as a sensor's raw counts are, and was turned over; as a"
              + " label it needs inverted: true");
    }
    boolean[] present = new boolean[values.length];
    for (int i = 0; i < values.length; i++) {
      present[i] = Double.isFinite(values[i]);
    }
    return new Traces(times, present, Map.of(), Map.of(column, values), notes);
  }

  /** Colours, without the stretches in which a fingertip was off the camera. */
  public static Traces ofColours(Traces traces, String region) {
    if (traces.regions().isEmpty()) {
      return traces;
    }
    double[] times = traces.timesSeconds();
    List<String> notes = new ArrayList<>(traces.notes());
    notes.addAll(EvenTraces.misreadNotes(traces));
    describe("the video is frozen on one frame", Stalls.in(traces), times, notes);
    List<Span> lifted = lifted(traces, region);
    describe("the colour leaps to another level, and shows no pulse,", lifted, times, notes);
    boolean[] tracked = traces.tracked().clone();
    lifted.forEach(span -> Arrays.fill(tracked, span.from(), span.end(), false));
    return new Traces(times, tracked, traces.regions(), traces.columns(), notes);
  }

  private static List<Span> lifted(Traces traces, String region) {
    Rgb skin = new Frames(1, traces.length(), traces.regions(), traces.columns()).region(region);
    List<SkinColour> colours =
        SkinColour.isLitThrough(skin)
            ? List.of(SkinColour.RED, SkinColour.GREEN)
            : List.of(SkinColour.GREEN, SkinColour.RED);
    for (SkinColour colour : colours) {
      double[] raw = colour.in(skin).clone();
      Arrays.setAll(raw, i -> traces.tracked()[i] ? raw[i] : Double.NaN);
      double[] kept = SensorSignal.of(new Series(traces.timesSeconds(), raw)).series().values();
      List<Span> sound = Span.where(raw.length, i -> !Double.isNaN(kept[i]));
      List<Span> lifted =
          Span.where(raw.length, i -> traces.tracked()[i] && Double.isNaN(kept[i])).stream()
              .filter(span -> !sound.isEmpty() && isElsewhere(skin, span, sound))
              .toList();
      if (!lifted.isEmpty()) {
        return lifted;
      }
    }
    return List.of();
  }

  private static boolean isElsewhere(Rgb skin, Span span, List<Span> sound) {
    double change = 0;
    double brightness = 0;
    for (SkinColour colour : SkinColour.values()) {
      double[] channel = colour.in(skin);
      double usual =
          SkinColour.level(
              sound.stream().flatMapToDouble(part -> Arrays.stream(part.of(channel))).toArray());
      change += Math.abs(SkinColour.level(span.of(channel)) - usual);
      brightness += Math.abs(usual);
    }
    return change > LIFTED * brightness;
  }

  private static boolean holdsEnough(Series signal) {
    return Resampler.runs(signal, EvenTraces.BRIDGE_SECONDS).stream()
        .anyMatch(run -> EvenTraces.seconds(run.timesSeconds()) > Waveform.LEAST_SECONDS);
  }

  private static boolean isUpsideDown(Series signal, Band band) {
    // The first hour tells, and absurd times are refused later with their cause.
    int length = (int) (Math.min(3600, EvenTraces.seconds(signal.timesSeconds())) * SHAPE_HZ);
    return Polarity.isSurelyUpsideDown(
        Resampler.onGrid(signal, SHAPE_HZ, length, EvenTraces.BRIDGE_SECONDS), band);
  }

  private static void describe(String what, List<Span> spans, double[] times, List<String> notes) {
    if (!spans.isEmpty()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "%s for %.1f s in %s from %.1f s",
              what,
              spans.stream().mapToDouble(span -> span.secondsAround(times)).sum(),
              spans.size() == 1 ? "a gap" : spans.size() + " gaps, the first",
              times[spans.get(0).from()]));
    }
  }
}
