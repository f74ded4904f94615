package org.pulsebench.internal.matlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.datasets.OracleLayouts;

class MatFileTest {
  private static final Path BY_SCIPY = OracleLayouts.folder("mmpd").resolve("subject1/p1_0.mat");

  /** Where the first variable's shape starts, in a file that is not compressed. */
  private static final int SHAPE_AT = 128 + 8 + 16 + 8;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"true, 1000000", "true, 8064", "false, 1000000", "false, 57600"})
  void everyPixelIsInItsPlaceHoweverManyPassesItTakes(boolean compressed, long keptBytes)
      throws IOException {
    Path file = compressed ? BY_SCIPY : write(plain());
    try (MatVideo video = new MatVideo(MatFile.open(file).require("video"), keptBytes)) {
      for (int frame = 0; frame < 180; frame++) {
        long swing = Math.round(-40 * Math.sin(2 * Math.PI * 1.2 * frame / 30));
        byte[] expected = new byte[16 * 24 * 3];
        for (int i = 0; i < expected.length; i++) {
          expected[i] = (byte) (60 + 3 * (i / 72) + 2 * (i / 3 % 24) + 20 * (i % 3) + swing);
        }
        assertThat(video.next().rgb()).isEqualTo(expected);
      }
      assertThat(video.next()).isNull();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "400000, 4000, 4000, 3, declares more values than",
    "2000000000, 16, 24, 3, beyond the limit of 500000 frames",
    "180, 2000000000, 2000000000, 3, beyond the limit of 8192 a side",
    "180, -16, -24, 3, is not shaped",
    "3, 16, 24, 180, is not shaped"
  })
  void anAbsurdShapeIsRefusedFromTheHeader(int a, int b, int c, int d, String cause)
      throws IOException {
    byte[] bytes = plain();
    ByteBuffer.wrap(bytes)
        .order(ByteOrder.LITTLE_ENDIAN)
        .position(SHAPE_AT)
        .putInt(a)
        .putInt(b)
        .putInt(c)
        .putInt(d);
    MatVariable video = MatFile.open(write(bytes)).require("video");

    assertThatThrownBy(() -> MatVideo.frames(video))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void version73IsCalledByItsName() throws IOException {
    Path file = write(Arrays.copyOf("MATLAB 7.3 MAT-file, Platform: GLNXA64".getBytes(UTF_8), 900));

    assertThatThrownBy(() -> MatFile.open(file)).hasMessageContainingAll("7.3", "-v7");
  }

  @Test
  void aChangedByteInCompressedPixelsIsNoticed() throws IOException {
    byte[] bytes = Files.readAllBytes(BY_SCIPY);
    bytes[1500] ^= 1;
    Path file = write(bytes);

    assertThatThrownBy(() -> readAll(file)).isInstanceOf(InputException.class);
  }

  @Test
  void anyDamageIsReadOrRefusedByName() throws IOException {
    List<byte[]> sound = List.of(plain(), Files.readAllBytes(BY_SCIPY));
    Random random = new Random(3);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      byte[] whole = sound.get(trial % 2);
      byte[] bytes =
          Arrays.copyOf(
              whole, trial % 5 == 0 ? 300 + random.nextInt(whole.length - 300) : whole.length);
      int place =
          trial % 3 == 0 ? bytes.length - 1 - random.nextInt(300) : 120 + random.nextInt(90);
      bytes[place] = (byte) random.nextInt();
      Path file = write(bytes);
      try {
        readAll(file);
      } catch (InputException e) {
        assertThat(e).hasMessageContaining(file.toString());
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 399);
  }

  private static void readAll(Path file) {
    MatFile mat = MatFile.open(file);
    try (MatVideo video = new MatVideo(mat.require("video"))) {
      assertThat(video.next()).isNotNull();
    }
    mat.require("GT_ppg").vector(1000);
    mat.require("makeup").text();
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("p1_0.mat"), bytes);
  }

  /** Unpacking each variable gives what SciPy writes without compression. */
  private static byte[] plain() throws IOException {
    ByteBuffer packed =
        ByteBuffer.wrap(Files.readAllBytes(BY_SCIPY)).order(ByteOrder.LITTLE_ENDIAN);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    plain.write(packed.array(), 0, 128);
    for (int at = 128; at < packed.limit(); at += 8 + packed.getInt(at + 4)) {
      new InflaterInputStream(
              new ByteArrayInputStream(packed.array(), at + 8, packed.getInt(at + 4)))
          .transferTo(plain);
    }
    return plain.toByteArray();
  }
}
