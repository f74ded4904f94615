package org.pulsebench.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.pulsebench.api.Band;
import org.pulsebench.api.Contents;
import org.pulsebench.api.Frames;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.rough.Green;
import org.pulsebench.internal.rough.Pos;
import org.pulsebench.internal.signal.BandPass;
import org.pulsebench.internal.signal.Samples;

/** The signals of a video that a label is compared with. */
final class VideoPulses {
  private static final double LEAST_SECONDS = 4;

  private VideoPulses() {}

  /** POS, green for the video that has one colour, and every ready-made signal. */
  static List<Function<Frames, Signal>> sources(Frames frames, Band band) {
    List<Function<Frames, Signal>> sources = new ArrayList<>();
    if (!frames.regions().isEmpty()) {
      sources.add(ofSkin(new Pos(), band));
      sources.add(ofSkin(new Green(), band));
    }
    frames.columns().keySet().forEach(name -> sources.add(part -> part.column(name)));
    return sources;
  }

  /** A signal that is made and band-passed stretch by stretch, and is NaN between them. */
  static Signal pieced(Frames frames, List<Span> spans, Function<Span, Signal> piece, Band band) {
    double[] whole = new double[frames.length()];
    Arrays.fill(whole, Double.NaN);
    for (Span span : spans) {
      if (span.count() >= LEAST_SECONDS * frames.rateHz()) {
        Signal signal = piece.apply(span);
        if (Samples.varies(signal.samples())) {
          double[] passed = BandPass.pulse(signal, band).samples();
          System.arraycopy(passed, 0, whole, span.from(), span.count());
        }
      }
    }
    return new Signal(whole, frames.rateHz());
  }

  private static <S extends Record> Function<Frames, Signal> ofSkin(
      RoughMethod<S> method, Band band) {
    return frames ->
        method.extract(frames.region(Contents.FACE), frames.rateHz(), band, method.defaults());
  }
}
