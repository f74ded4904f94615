package org.pulsebench.internal.regions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.video.Frame;

/** Takes one recording's frames in order, wherever they come from, and gives traces and crops. */
public final class Tracer implements AutoCloseable {
  private final Path location;
  private final RegionSettings settings;
  private final Skin skin;
  private final RegionSampler sampler;
  private final TraceBuilder traces = new TraceBuilder();
  private final List<CropCutter> cutters = new ArrayList<>();

  /**
   * Starts a recording.
   *
   * @param location what errors name
   * @param crops the file for each crop that is wanted
   */
  public Tracer(Path location, RegionSettings settings, Skin skin, Map<CropSettings, Path> crops) {
    this.location = location;
    this.settings = settings;
    this.skin = skin;
    sampler = RegionSampler.of(location, settings);
    try {
      crops.forEach(
          (crop, file) ->
              cutters.add(new CropCutter(crop, !(sampler instanceof FixedSampler), file)));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** The frame's time must be later than the last one's. */
  public void add(Frame frame) {
    FrameColours measured = sampler.sample(frame);
    traces.add(frame.timeSeconds(), measured.colours());
    for (CropCutter cutter : cutters) {
      cutter.add(frame, measured);
    }
  }

  /**
   * Completes the crop files, and gives the traces with times counted from the first frame.
   *
   * @param notes what the reader of the frames found odd
   * @throws InputException if no frame showed skin
   */
  public Traces finish(List<String> notes) {
    List<String> all = new ArrayList<>(notes);
    all.addAll(sampler.notes());
    Traces built =
        traces.build(VideoTraces.contents(settings, skin), all).orElseThrow(this::noSkin);
    cutters.forEach(CropCutter::finish);
    return built;
  }

  @Override
  public void close() {
    sampler.close();
    cutters.forEach(CropCutter::close);
  }

  private InputException noSkin() {
    return new InputException(
        location,
        sampler.absence()
            + "; if it shows skin all the same, set the region's type to frame or rectangle");
  }
}
