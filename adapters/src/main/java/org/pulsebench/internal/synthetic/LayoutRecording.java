package org.pulsebench.internal.synthetic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.video.Picture;
import org.pulsebench.internal.video.VideoWriter;

/**
 * One recording to be written in a layout.
 *
 * @param subject counted from 1
 * @param frameSeconds each frame's time, from 0
 * @param pictures gives each frame's picture, and is asked in order
 * @param sensor what a contact sensor of a given sampling rate records
 */
public record LayoutRecording(
    int subject,
    double[] frameSeconds,
    IntFunction<Picture> pictures,
    DoubleFunction<Reference> sensor) {

  /** Films a generated recording. */
  public static LayoutRecording of(SyntheticSettings settings, int subject) {
    SyntheticRecording recording = new SyntheticRecording(settings, subject, 1);
    Traces traces = recording.readTraces();
    Drawing drawing = Drawing.of(settings.site());
    return new LayoutRecording(
        subject,
        traces.timesSeconds(),
        frame -> drawing.frame(traces, frame),
        recording::reference);
  }

  double fps() {
    return (frameSeconds.length - 1) / frameSeconds[frameSeconds.length - 1];
  }

  /** Writes a lossless video whose header may claim any rate. */
  public void writeVideo(Path file, double headerFps) {
    Picture first = pictures.apply(0);
    createFolderOf(file);
    try (VideoWriter video = VideoWriter.lossless(file, first.width(), first.height(), headerFps)) {
      video.write(first);
      for (int frame = 1; frame < frameSeconds.length; frame++) {
        video.write(pictures.apply(frame));
      }
    }
  }

  /** Writes each frame as a PNG file. */
  public void writeFrames(IntFunction<Path> files) {
    createFolderOf(files.apply(0));
    for (int frame = 0; frame < frameSeconds.length; frame++) {
      VideoWriter.png(files.apply(frame), pictures.apply(frame));
    }
  }

  private static void createFolderOf(Path file) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw IoFailure.of("create", folder, e);
    }
  }
}
