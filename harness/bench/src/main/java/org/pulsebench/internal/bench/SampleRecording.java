package org.pulsebench.internal.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pulsebench.api.Contents;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Signal;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.models.features.MadeUpWindow;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.internal.protocol.Windows;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.Protocol;
import org.pulsebench.internal.spec.RoughSpec;
import org.pulsebench.internal.synthetic.SyntheticAdapter;
import org.pulsebench.internal.synthetic.SyntheticSettings;

/** A synthetic recording and its windows. Timing needs no dataset, so any machine can do it. */
record SampleRecording(Clip clip, List<Window> windows) {
  static final int WINDOWS = 32;

  /** Mild, so that the pulse is plain enough for any beat finder to agree on. */
  private static final double DISTURBANCE = 0.3;

  static SampleRecording of(Protocol protocol) {
    Protocol.Windowing window = protocol.window();
    double context = window.contextSeconds();
    double seconds = window.seconds() + 2 * (context + 1) + WINDOWS;
    SyntheticSettings settings =
        new SyntheticSettings(
            1,
            1,
            seconds,
            1,
            SyntheticSettings.Site.FACE,
            Math.max(10, Math.min(240, protocol.rateHz())),
            0,
            1,
            DISTURBANCE,
            DISTURBANCE,
            DISTURBANCE,
            0,
            SyntheticSettings.DEFAULTS.labelLagMs());
    Recording recording = new SyntheticAdapter().open(Path.of(""), settings).recordings().get(0);
    Traces traces = recording.readTraces();
    Clip clip = Clip.of(traces, recording.readReference(traces), protocol.rateHz());
    List<Window> all = Windows.cut(clip, window.seconds(), 1, context, false).list();
    return new SampleRecording(
        clip,
        all.stream()
            .filter(cut -> cut.seen().count() == seenSamples(protocol))
            .limit(WINDOWS)
            .toList());
  }

  /** The length of a window with all its context. */
  static int seenSamples(Protocol protocol) {
    return (int)
        (Math.round(protocol.window().seconds() * protocol.rateHz())
            + 2 * Math.round(protocol.window().contextSeconds() * protocol.rateHz()));
  }

  /** What a method sees of each window. A region or column of the user's own gets a stand-in. */
  List<Frames> seenBy(MethodSpec method) {
    Frames made = clip.frames();
    Map<String, Rgb> regions = new LinkedHashMap<>(made.regions());
    regions.putIfAbsent(method.region(), made.region(Contents.FACE));
    Map<String, double[]> columns =
        method.rough() instanceof RoughSpec.Column ready
            ? Map.of(ready.column(), clip.reference().samples())
            : Map.of();
    Frames traces = new Frames(made.rateHz(), made.length(), regions, columns);
    Frames frames =
        method
            .crop()
            .map(crop -> traces.withPixels(MadeUpWindow.noise(crop.side(), made.length())))
            .orElse(traces);
    return windows.stream()
        .map(cut -> frames.slice(cut.seen().from(), cut.seen().count()))
        .toList();
  }

  Signal reference(Window window) {
    return clip.reference().slice(window.from(), window.count());
  }
}
