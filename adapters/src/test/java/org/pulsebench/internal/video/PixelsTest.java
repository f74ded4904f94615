package org.pulsebench.internal.video;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"raw, clip.avi", "ffv1, clip.avi", "ffv1, clip.mkv", "raw, a b%d.mov"})
  void writtenVideoIsReadBackExactlyAtOddSizes(String codec, String name) throws IOException {
    Path file = write(codec, folder.resolve(name));
    Played played = Played.of(file);
    assertThat(played.pictures()).hasSize(4);
    for (int i = 0; i < 4; i++) {
      assertThat(played.pictures().get(i).rgb()).isEqualTo(Pictures.noise(37, 21, i).rgb());
    }
    assertThat(Files.mismatch(file, write(codec, folder.resolve("2" + name)))).isEqualTo(-1);
  }

  @Test
  void anotherDecoderReadsOurPng() throws IOException {
    Picture picture = Pictures.noise(9, 5, 1);
    VideoWriter.png(folder.resolve("a.png"), picture);
    assertThat(picture(ImageIO.read(folder.resolve("a.png").toFile())).rgb())
        .isEqualTo(picture.rgb());
  }

  @ParameterizedTest
  @CsvSource({
    "png, 1, 0",
    "png, 2, 0",
    "png, 13, 0",
    "bmp, 1, 0",
    "bmp, 13, 0",
    "tiff, 1, 0",
    "jpg, 1, 3"
  })
  void imagesReadAsAnotherDecoderReadsThem(String format, int imageType, int tolerance)
      throws IOException {
    BufferedImage image = new BufferedImage(21, 13, imageType);
    for (int i = 0; i < 21 * 13; i++) {
      image.setRGB(i % 21, i / 21, 0xff_b0_60_30 + 0x01_01_01 * (i % 21 + 3 * (i / 21)));
    }
    Path file = folder.resolve("frame." + format);
    assertThat(ImageIO.write(image, format, file.toFile())).isTrue();
    Picture expected = picture(ImageIO.read(file.toFile()));
    Picture read =
        Played.of(Footage.images(folder, List.of(file), new double[1])).pictures().get(0);
    assertThat(levels(read)).containsExactly(levels(expected), within((double) tolerance));
  }

  /** BT.601's colour bars: Y, Cb and Cr of red at 75 % in either range, and of mid grey. */
  @ParameterizedTest
  @CsvSource({
    "C420jpeg, 8, 65, 100, 212, 191, 0, 0",
    "C420jpeg XCOLORRANGE=FULL, 8, 57, 96, 224, 191, 0, 0",
    "C420p10, 10, 260, 400, 848, 191, 0, 0",
    "C420jpeg, 8, 126, 128, 128, 128, 128, 128"
  })
  void yuvBecomesTheStandardColours(
      String format, int bits, int y, int cb, int cr, int red, int green, int blue)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(("YUV4MPEG2 W16 H16 F25:1 Ip " + format + "\nFRAME\n").getBytes(US_ASCII));
    for (int i = 0; i < 384; i++) {
      int sample = i < 256 ? y : i < 320 ? cb : cr;
      bytes.write(new byte[] {(byte) sample, (byte) (sample >> 8)}, 0, bits > 8 ? 2 : 1);
    }
    Path file = Files.write(folder.resolve("bars.y4m"), bytes.toByteArray());
    Picture expected = Pictures.paint(16, 16, (u, v, c) -> c == 0 ? red : c == 1 ? green : blue);
    assertThat(levels(Played.of(file).pictures().get(0)))
        .containsExactly(levels(expected), within(1.0));
  }

  /** The matrices of phones held each way, and of a mirrored front camera. */
  @ParameterizedTest
  @CsvSource({"0, 1, -1, 0", "-1, 0, 0, -1", "0, -1, 1, 0", "-1, 0, 0, 1"})
  void theDisplayMatrixIsApplied(int a, int b, int c, int d) throws IOException {
    Picture stored = Pictures.noise(12, 8, 3);
    Path file = Pictures.film(folder.resolve("phone.mov"), 30, 2, i -> stored);
    byte[] bytes = Files.readAllBytes(file);
    int matrix = new String(bytes, US_ASCII).lastIndexOf("tkhd") + 44;
    ByteBuffer.wrap(bytes, matrix, 20)
        .putInt(a << 16)
        .putInt(b << 16)
        .putInt(0)
        .putInt(c << 16)
        .putInt(d << 16);
    Picture shown = Played.of(Files.write(file, bytes)).pictures().get(1);
    assertThat(shown.width()).isEqualTo(a == 0 ? 8 : 12);
    for (int p = 0; p < 12; p++) {
      for (int q = 0; q < 8; q++) {
        int x = a * p + c * q + (a + c < 0 ? shown.width() - 1 : 0);
        int y = b * p + d * q + (b + d < 0 ? shown.height() - 1 : 0);
        assertThat(Pictures.level(shown, x, y, 1)).isEqualTo(Pictures.level(stored, p, q, 1));
      }
    }
  }

  @Test
  void eachImageOfAFolderIsIndependentOfTheOneBefore() {
    IntStream.range(0, 3)
        .forEach(i -> VideoWriter.png(folder.resolve(i + ".png"), Pictures.noise(9, 5, i)));
    Played played =
        Played.of(Footage.images(folder, Footage.imagesIn(folder), new double[] {0, 1, 2}));
    assertThat(played.pictures().get(2).rgb()).isEqualTo(Pictures.noise(9, 5, 2).rgb());
  }

  @Test
  void framesOfAFolderComeInNaturalOrderAndMayChangeSize() throws IOException {
    VideoWriter.png(folder.resolve("f10.PNG"), Pictures.noise(10, 4, 0));
    VideoWriter.png(folder.resolve("f9.png"), Pictures.noise(9, 7, 0));
    Files.writeString(folder.resolve("._f9.png"), "resource fork");
    Files.writeString(folder.resolve("Thumbs.db"), "thumbnails");
    Played played =
        Played.of(Footage.images(folder, Footage.imagesIn(folder), new double[] {0, 1}));
    assertThat(played.pictures()).extracting(Picture::width).containsExactly(9, 10);
  }

  @Test
  void interpolationIsExactOnARampAndRepeatsTheEdge() {
    Frame frame = Pictures.frame(Pictures.paint(8, 8, (x, y, c) -> 10 * x + 20 * y + c), 0);
    float[][] rgb = new float[3][4];
    frame.interpolate(new Frame.Line(-2.5, 1, 3.75, 0.25), rgb);
    assertThat(rgb[2]).containsExactly(new float[] {12, 24.5f, 67, 97}, within(0.1f));
  }

  private static Path write(String codec, Path file) {
    try (VideoWriter writer =
        codec.equals("raw")
            ? VideoWriter.raw(file, 37, 21, 25)
            : VideoWriter.lossless(file, 37, 21, 25)) {
      IntStream.range(0, 4).forEach(i -> writer.write(Pictures.noise(37, 21, i)));
    }
    return file;
  }

  private static Picture picture(BufferedImage image) {
    return Pictures.paint(
        image.getWidth(),
        image.getHeight(),
        (x, y, c) -> (image.getRGB(x, y) >> (16 - 8 * c)) & 0xff);
  }

  private static double[] levels(Picture picture) {
    return IntStream.range(0, picture.rgb().length)
        .mapToDouble(i -> picture.rgb()[i] & 0xff)
        .toArray();
  }
}
