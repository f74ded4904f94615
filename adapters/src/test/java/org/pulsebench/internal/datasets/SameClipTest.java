package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Series;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.signal.Resampler;
import org.pulsebench.internal.synthetic.LayoutRecording;
import org.pulsebench.internal.synthetic.LayoutWriters;
import org.pulsebench.internal.synthetic.Rough;
import org.pulsebench.internal.video.Footage;
import org.pulsebench.internal.video.FrameReader;
import org.pulsebench.internal.video.Picture;
import org.pulsebench.internal.video.VideoWriter;
import org.pulsebench.testing.TestData;

/** One real clip, rewritten without loss into every face layout, gives the same heart rates. */
class SameClipTest {
  /** The start of the clip at a third of its size; 2046 frames at a step of 1 is all of it. */
  private static final int FRAMES = Integer.getInteger("pulsebench.clip.frames", 310);

  private static final int PIXEL_STEP = Integer.getInteger("pulsebench.clip.step", 3);

  @TempDir Path root;

  @Test
  void everyLayoutAgreesWithinHalfABeatPerMinute() throws IOException {
    LayoutRecording take = realTake(Footage::video);
    LayoutWriters.ubfc(root.resolve("ubfc"), take);
    Clip expected = clip(new UbfcAdapter(), root.resolve("ubfc"));
    Map<String, Clip> found = new LinkedHashMap<>();

    writeRaw(root.resolve("ubfc/subject1/vid.avi"), take);
    found.put("raw AVI", clip(new UbfcAdapter(), root.resolve("ubfc")));
    LayoutWriters.ubfcFirstPart(root.resolve("first"), take);
    found.put("DATASET_1", clip(new UbfcAdapter(), root.resolve("first")));
    LayoutWriters.bsipl(root.resolve("bsipl"), take);
    found.put("BSIPL", clip(new BsiplAdapter(), root.resolve("bsipl")));
    LayoutWriters.vipl(root.resolve("vipl"), take, 1);
    found.put("VIPL", clip(new ViplAdapter(), root.resolve("vipl")));
    Files.delete(root.resolve("vipl/p1/v1/source1/time.txt"));
    var stated =
        new ViplAdapter.Settings(
            RegionSettings.FACE, "*", List.of(1), 1 / take.frameSeconds()[1], 60);
    found.put(
        "VIPL with 'fps' for time.txt",
        Sines.clip(new ViplAdapter().open(root.resolve("vipl"), stated).recordings().get(0)));
    Path pure = root.resolve("pure");
    LayoutWriters.pure(pure, take);
    found.put("PURE nested", clip(new PureAdapter(), pure));
    PureAdapterTest.renest(pure, "01-01", "ID", "ID");
    found.put("PURE in one folder", clip(new PureAdapter(), pure));
    Files.move(pure.resolve("01-01/01-01.json"), pure.resolve("01-01.json"));
    found.put("PURE with JSON beside", clip(new PureAdapter(), pure));

    assertSameRates(found, expected);
  }

  /**
   * Without time.txt no file could hold the clip's own 29.93 fps, so here its frames run at the
   * phone's 30 in every layout, and the wave lasts as long as they do.
   */
  @Test
  void viplWithoutTimesAgreesWhateverItsHeaderSays() throws IOException {
    LayoutRecording take = realTake(file -> Footage.video(file, 30));
    LayoutWriters.ubfc(root.resolve("ubfc"), take);
    Clip expected = clip(new UbfcAdapter(), root.resolve("ubfc"));
    Path vipl = root.resolve("vipl");

    LayoutWriters.vipl(vipl, take, 2);
    Clip phone = clip(new ViplAdapter(), vipl);
    Files.move(vipl.resolve("p1/v1/source2"), vipl.resolve("p1/v1/source1"));
    Clip byWave = clip(new ViplAdapter(), vipl);

    assertSameRates(Map.of("the phone", phone, "timed by wave.csv", byWave), expected);
    assertThat(byWave.frames().region("face").green())
        .as("the face is tracked on the true clock, not the header's")
        .containsExactly(phone.frames().region("face").green(), within(1e-6));
  }

  private static void assertSameRates(Map<String, Clip> found, Clip original) {
    double[] expected = rates(original);
    assertThat(expected.length).isGreaterThanOrEqualTo(2);
    assertSoftly(
        softly ->
            found.forEach(
                (layout, clip) ->
                    softly
                        .assertThat(rates(clip))
                        .as(layout)
                        .containsExactly(expected, within(0.5))));
  }

  private static LayoutRecording realTake(Function<Path, Footage> timed) {
    Path subject = TestData.folder("ubfc-h264").resolve("subject17");
    List<Picture> pictures = new ArrayList<>();
    double[] times = new double[FRAMES];
    try (FrameReader reader = FrameReader.open(timed.apply(subject.resolve("vid.mp4")))) {
      for (int i = 0; i < FRAMES; i++) {
        var frame = reader.next();
        times[i] = frame.timeSeconds();
        pictures.add(thinned(frame.picture()));
      }
    }
    Reference labels = UbfcLabels.ofRows(subject.resolve("ground_truth.txt")).reference();
    return new LayoutRecording(
        1, times, pictures::get, rateHz -> sampled(labels, rateHz, FRAMES * times[1]));
  }

  private static Reference sampled(Reference labels, double rateHz, double seconds) {
    int count =
        (int)
            Math.round(
                Math.min(seconds, labels.pulse().timesSeconds()[labels.pulse().length() - 1])
                    * rateHz);
    UnaryOperator<Series> even =
        series -> Series.evenly(Resampler.onGrid(series, rateHz, count, 1).samples(), rateHz);
    return new Reference(
        even.apply(labels.pulse()), even.apply(labels.oximeterBpm()), true, List.of());
  }

  private static Picture thinned(Picture whole) {
    int width = whole.width() / PIXEL_STEP;
    byte[] rgb = new byte[3 * width * (whole.height() / PIXEL_STEP)];
    for (int pixel = 0; pixel < rgb.length / 3; pixel++) {
      System.arraycopy(
          whole.rgb(),
          3 * PIXEL_STEP * (pixel / width * whole.width() + pixel % width),
          rgb,
          3 * pixel,
          3);
    }
    return new Picture(width, whole.height() / PIXEL_STEP, rgb);
  }

  private static void writeRaw(Path file, LayoutRecording take) {
    Picture first = take.pictures().apply(0);
    try (VideoWriter video =
        VideoWriter.raw(file, first.width(), first.height(), 1 / take.frameSeconds()[1])) {
      IntStream.range(0, FRAMES).mapToObj(take.pictures()).forEach(video::write);
    }
  }

  private static <S extends Record> Clip clip(DatasetAdapter<S> adapter, Path folder) {
    return Sines.clip(adapter.open(folder, adapter.defaults()).recordings().get(0));
  }

  /** The video's and the reference's rate in each window. */
  private static double[] rates(Clip clip) {
    Rgb face = clip.frames().region("face");
    return IntStream.range(0, FRAMES / 30 - 9)
        .mapToObj(
            second ->
                List.of(
                    Rough.pos(
                        face.map(
                            channel ->
                                Arrays.copyOfRange(channel, 30 * second, 30 * second + 300))),
                    clip.reference().slice(30 * second, 300)))
        .flatMap(List::stream)
        .mapToDouble(Sines::bpm)
        .toArray();
  }
}
