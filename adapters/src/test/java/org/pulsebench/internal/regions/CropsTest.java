package org.pulsebench.internal.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.Frames;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.crops.CropFile;
import org.pulsebench.internal.synthetic.SyntheticAdapter;
import org.pulsebench.internal.synthetic.SyntheticSettings;
import org.pulsebench.internal.video.Footage;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.FrameReader;
import org.pulsebench.internal.video.Picture;
import org.pulsebench.internal.video.Pictures;
import org.pulsebench.testing.TestData;

class CropsTest {
  @TempDir Path folder;

  @Test
  void eachPixelIsTheMeanOfItsAreaWhereverTheBoxLies() {
    Random random = new Random(2);
    Picture picture = Pictures.noise(23, 17, 1);
    for (int trial = 0; trial < 200; trial++) {
      double left = random.nextDouble(-12, 25);
      double top = random.nextDouble(-12, 20);
      Box box = new Box(left, top, left + random.nextDouble(1, 40), top + random.nextDouble(1, 40));
      assertMeans(Frame.of(picture, 0), box, random.nextInt(1, 9), 0.5001);
    }
  }

  @Test
  void subsampledColourIsScaledLikeTheConvertedPicture() {
    Path video = TestData.folder("hands").resolve("office-open-close.mp4");
    try (FrameReader reader = FrameReader.open(Footage.video(video))) {
      Frame frame = reader.next();
      assertMeans(frame, new Box(350.3, 130.6, 420.1, 201.2), 9, 1);
    }
  }

  @Test
  void severalCropsOfARectangleLeaveItsTracesAsTheyWere() {
    Footage footage = film(3, i -> Pictures.paint(40, 20, (x, y, c) -> 2 * x + 50 * c + i));
    RegionSettings region = RegionSettings.rectangle(10, 4, 20, 10);
    Map<CropSettings, Path> crops =
        Map.of(
            new CropSettings(2, 0, false), folder.resolve("tight"),
            new CropSettings(2, 2, false), folder.resolve("wide"));
    Traces traces = VideoTraces.read(footage, region, Skin.FACE, crops);
    assertThat(traces).usingRecursiveComparison().isEqualTo(VideoTraces.read(footage, region));
    assertThat(crop(traces, "tight", 2))
        .containsExactly(31, 51, 31, 51, 81, 101, 81, 101, 131, 151, 131, 151);
    assertThat(crop(traces, "wide", 0)).startsWith(19, 59);
  }

  @Test
  void aBoxFollowsTheSkinUnlessItIsToStayStill() {
    Footage footage = film(40, i -> LitHands.hand(i < 5 ? 40 : 110, 150));
    Map<CropSettings, Path> crops =
        Map.of(
            new CropSettings(3, 0, false), folder.resolve("moving"),
            new CropSettings(3, 0, true), folder.resolve("still"));
    Traces traces = VideoTraces.read(footage, RegionSettings.PALM, Skin.PALM, crops);
    int centralGreen = 9 + 4;
    assertThat(crop(traces, "still", 0)[centralGreen]).isEqualTo(150);
    assertThat(crop(traces, "still", 39)[centralGreen]).isEqualTo(3);
    assertThat(crop(traces, "moving", 39)[centralGreen]).isEqualTo(150);
  }

  @Test
  void aRefusedRecordingLeavesNoCrops() {
    Footage footage = film(3, i -> Pictures.paint(40, 20, (x, y, c) -> 0));
    Map<CropSettings, Path> crops = Map.of(CropSettings.DEFAULTS, folder.resolve("out/crops"));
    assertThatThrownBy(() -> VideoTraces.read(footage, RegionSettings.PALM, Skin.PALM, crops))
        .isInstanceOf(InputException.class);
    assertThat(folder.resolve("out")).isEmptyDirectory();
  }

  @Test
  void syntheticCropsCarryTheTracesOfTheirSkin() {
    SyntheticSettings settings =
        new SyntheticSettings(1, 1, 5, 1, SyntheticSettings.Site.FACE, 30, 0, 1, 1, 1, 1, 0, 0);
    List<Recording> recordings = new SyntheticAdapter().open(folder, settings).recordings();
    Recording recording = recordings.get(0);
    Traces traces =
        recording.readTraces(Map.of(new CropSettings(24, 0, false), folder.resolve("crops")));
    assertThat(recording.estimatedFrames()).isEqualTo(traces.length());
    double[] green = new double[traces.length()];
    for (int frame = 0; frame < green.length; frame++) {
      float[] crop = crop(traces, "crops", frame);
      for (int i = 24 * 24; i < 2 * 24 * 24; i++) {
        green[frame] += crop[i];
      }
    }
    assertThat(new PearsonsCorrelation().correlation(green, traces.regions().get("face").green()))
        .isGreaterThan(0.95);
  }

  private static void assertMeans(Frame frame, Box box, int side, double tolerance) {
    byte[] planes = new byte[3 * side * side];
    new AreaScaler(side).scale(frame, box, planes);
    Picture picture = frame.picture();
    double width = box.width() / side;
    double height = box.height() / side;
    for (int i = 0; i < planes.length; i++) {
      int row = i / side % side;
      double left = box.left() + i % side * width;
      double top = box.top() + row * height;
      double sum = 0;
      for (int y = (int) Math.floor(top); y < top + height; y++) {
        for (int x = (int) Math.floor(left); x < left + width; x++) {
          sum +=
              (Math.min(x + 1, left + width) - Math.max(x, left))
                  * (Math.min(y + 1, top + height) - Math.max(y, top))
                  * Pictures.level(
                      picture,
                      Math.max(0, Math.min(picture.width() - 1, x)),
                      Math.max(0, Math.min(picture.height() - 1, y)),
                      i / (side * side));
        }
      }
      assertThat((double) (planes[i] & 0xff)).isCloseTo(sum / width / height, within(tolerance));
    }
  }

  private float[] crop(Traces traces, String name, int frame) {
    Frames frames = new Frames(30, traces.length(), Map.of(), Map.of());
    return CropFile.attach(frames, traces, folder.resolve(name))
        .slice(frame, 1)
        .requirePixels()
        .read();
  }

  private Footage film(int frames, IntFunction<Picture> pictures) {
    return Footage.video(Pictures.film(folder.resolve("clip.avi"), 30, frames, pictures));
  }
}
