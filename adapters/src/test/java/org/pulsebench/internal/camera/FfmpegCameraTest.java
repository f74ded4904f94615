package org.pulsebench.internal.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.InputException;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.capture.Camera;
import org.pulsebench.internal.video.Footage;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.FrameReader;
import org.pulsebench.internal.video.Plane;
import org.pulsebench.testing.Tools;

class FfmpegCameraTest {
  @TempDir Path folder;

  /** FFmpeg's own filter draws samples that are known in closed form. */
  @ParameterizedTest
  @CsvSource({
    "yuv422p, yuyv422, 64", "yuv422p, uyvy422, 64", "yuv420p, nv12, 64", "yuv420p, yuv420p, 64",
    "gbrp, rgb24, 64", "gbrp, bgr24, 63", "gbrp, bgr0, 64", "gray, gray, 64"
  })
  void everySampleAndEveryTimeIsStoredUnchanged(String drawn, String delivered, int width) {
    String sample = "'mod(7*X+13*Y+29*N,256)'";
    String formula =
        (drawn.equals("gbrp") ? "r=%s:g=%1$s:b=%1$s" : "lum=%s:cb=%1$s").formatted(sample);
    Path file =
        record(
            "nullsrc=s=%dx48:r=1000,format=%s,geq=%s:i=n,format=%s"
                .formatted(width, drawn, formula, delivered),
            3);
    try (FrameReader reader = FrameReader.open(Footage.video(file))) {
      for (int index = 0; index < 3; index++) {
        Frame frame = reader.next();
        assertThat(frame.timeSeconds()).isCloseTo(timeOf(index), within(1e-9));
        for (int channel = 0; channel < Frame.CHANNELS; channel++) {
          Plane plane = frame.plane(channel);
          int samples = (int) (width * plane.scaleX());
          for (int y = 0; y < 48 * plane.scaleY(); y++) {
            int[] sums = new int[samples + 1];
            plane.runningSums(y, 0, samples, sums, 0);
            int first = 13 * y + 29 * (index + 1);
            assertThat(IntStream.range(0, samples).map(x -> sums[x + 1] - sums[x]).toArray())
                .isEqualTo(IntStream.range(0, samples).map(x -> (7 * x + first) % 256).toArray());
          }
        }
      }
      assertThat(reader.next()).isNull();
    }
  }

  @Test
  void aVideoCutAnywhereLosesOnlyTheFrameThatWasCut() throws IOException {
    byte[] whole = Files.readAllBytes(record("nullsrc=s=32x32:r=1000,format=gray", 200));
    for (int lost = 300; lost < 3000; lost += 271) {
      Path cut = Files.write(folder.resolve("cut.nut"), Arrays.copyOf(whole, whole.length - lost));
      List<Double> times = new ArrayList<>();
      try (FrameReader reader = FrameReader.open(Footage.video(cut))) {
        for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
          times.add(frame.timeSeconds());
        }
      }
      assertThat(times).hasSizeBetween(197, 200);
    }
  }

  @Test
  void aCameraThatIsNotThereIsToldApartFromAFile() throws IOException {
    assertThatThrownBy(() -> open("v4l2:" + folder.resolve("video9")))
        .isInstanceOf(SetupException.class)
        .hasMessageContainingAll("there is no camera", "rig simulate --camera");
    Path clip = Files.writeString(folder.resolve("clip.avi"), "a video");
    assertThatThrownBy(() -> open("v4l2:" + clip))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is not a camera");
  }

  @Test
  void aMissingSystemLibraryNamesThePackages() {
    Runnable load =
        () -> {
          throw new UnsatisfiedLinkError("libpulse.so.0: cannot open shared object file");
        };
    assertThatThrownBy(() -> CameraDevices.loadDrivers(load))
        .isInstanceOf(SetupException.class)
        .hasMessageContainingAll("apt-get install", "libpulse0", "libpulse.so.0");
  }

  @ParameterizedTest
  @CsvSource({
    "0, Linux, v4l2, /dev/video0",
    "FaceTime HD, Mac OS X, avfoundation, FaceTime HD",
    "USB Camera, Windows 11, dshow, video=USB Camera",
    "lavfi:testsrc2, Linux, lavfi, 'testsrc2,realtime'"
  })
  void aNameGoesToItsSystemsDriver(String device, String system, String driver, String name) {
    assertThat(CameraDevices.address(device, system))
        .isEqualTo(new CameraDevices.Address(driver, name));
  }

  private static FfmpegCamera open(String device) {
    return FfmpegCamera.open(new CameraRequest(device, null, null, null));
  }

  private static double timeOf(int index) {
    return index * 0.033_337;
  }

  private Path record(String source, int frames) {
    Tools.require("avr", hasDrivers(), "needs libxcb1, libxcb-shm0, libasound2 and libpulse0");
    Path file = folder.resolve("video.nut");
    try (Camera camera = open("lavfi:" + source);
        Camera.Video video = camera.openVideo(file, 30)) {
      for (int index = 0; index < frames; index++) {
        camera.grab();
        assertThat(video.append(timeOf(index))).isTrue();
      }
    }
    return file;
  }

  private static boolean hasDrivers() {
    try {
      open("lavfi:nullsrc").close();
      return true;
    } catch (SetupException e) {
      return false;
    }
  }
}
