package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pulsebench.api.Contents;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.regions.Skin;
import org.pulsebench.internal.regions.VideoTraces;
import org.pulsebench.internal.video.Footage;

/**
 * Footage to be turned into region traces.
 *
 * @param timing whatever decides the frames' times and is not in the footage's files
 * @param finish corrects the traces' times, where that takes the number of frames
 */
record VideoSource(
    Footage footage,
    RegionSettings region,
    Skin skin,
    double originSeconds,
    String timing,
    UnaryOperator<Traces> finish)
    implements PixelSource {

  /** A video at the given rate, or at its own times if that is 0. */
  static VideoSource video(Path file, double rateHz, RegionSettings region, Skin skin) {
    Footage footage = rateHz > 0 ? Footage.video(file, rateHz) : Footage.video(file);
    return new VideoSource(footage, region, skin, 0, "rate " + rateHz, traces -> traces);
  }

  /** A video whose frames evenly fill the given time. */
  static VideoSource lasting(Path file, double seconds, RegionSettings region, Skin skin) {
    return new VideoSource(
        Footage.videoLasting(file, seconds), region, skin, 0, "over " + seconds, traces -> traces);
  }

  /** A folder of frames at the given rate, or at the times in their names if that is 0. */
  static VideoSource frames(Path folder, double rateHz, RegionSettings region, Skin skin) {
    List<Path> images = Footage.imagesIn(folder);
    if (images.isEmpty()) {
      throw new InputException(folder, "holds no frames (png, jpg, bmp, tif or ppm files)");
    }
    double[] times =
        rateHz > 0 ? FrameNames.evenTimes(images, rateHz) : FrameNames.seconds(folder, images);
    List<String> notes = rateHz > 0 ? List.of() : FrameNames.notes(folder, images);
    VideoSource source =
        timed(Footage.images(folder, images, TableClock.fromZero(times)), times, region, skin);
    return notes.isEmpty()
        ? source
        : source.then("named", traces -> retimed(traces, traces.timesSeconds(), notes));
  }

  /** Footage that was taken at these times. */
  static VideoSource timed(Footage footage, double[] times, RegionSettings region, Skin skin) {
    return new VideoSource(
        footage, region, skin, times[0], new Hasher().add(times).hex(), traces -> traces);
  }

  VideoSource then(String howTimed, UnaryOperator<Traces> correction) {
    return new VideoSource(
        footage, region, skin, originSeconds, timing + " " + howTimed, correction);
  }

  /** The same traces at other times, with more notes. */
  static Traces retimed(Traces traces, double[] timesSeconds, List<String> notes) {
    return new Traces(
        timesSeconds,
        traces.tracked(),
        traces.regions(),
        traces.columns(),
        Stream.concat(traces.notes().stream(), notes.stream()).toList());
  }

  @Override
  public List<Path> files() {
    return footage.files();
  }

  @Override
  public String recipe() {
    return "video " + region + " " + skin + " " + timing;
  }

  @Override
  public Contents contents() {
    return new Contents(VideoTraces.contents(region, skin), List.of());
  }

  @Override
  public Traces read(Map<CropSettings, Path> crops) {
    return finish.apply(VideoTraces.read(footage, region, skin, crops));
  }

  @Override
  public long estimatedFrames() {
    return footage.roughFrames();
  }
}
