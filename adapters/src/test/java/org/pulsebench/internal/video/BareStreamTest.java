package org.pulsebench.internal.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.InputException;

class BareStreamTest {
  private static final int FRAMES = 40;

  @TempDir Path folder;

  /** H.264 of one uncompressed macroblock a frame, whose luma is 100 plus the frame's number. */
  private Path stream() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    unit(out, 0x67, "01000010 00000000 00001010 1 1 011 1 0 1 1 1 1 0 0 1");
    unit(out, 0x68, "1 1 0 0 1 1 1 0 00 1 1 1 0 0 0 1");
    for (int i = 0; i < FRAMES; i++) {
      unit(out, 0x65, "1 0001000 1 0000 " + (i % 2 == 0 ? "1" : "010") + " 0 0 1 000011010");
      byte[] samples = new byte[256 + 128 + 1];
      Arrays.fill(samples, (byte) 128);
      Arrays.fill(samples, 0, 256, (byte) (100 + i));
      out.writeBytes(samples);
    }
    return Files.write(folder.resolve("pi.h264"), out.toByteArray());
  }

  private static void unit(ByteArrayOutputStream out, int kind, String fields) {
    out.writeBytes(new byte[] {0, 0, 0, 1, (byte) kind});
    String bits = fields.replace(" ", "");
    for (int i = 0; i < bits.length(); i += 8) {
      out.write(Integer.parseInt((bits + "0000000").substring(i, i + 8), 2));
    }
  }

  @Test
  void isReadAtTheGivenRateWithoutADisputeWithItsAssumedOne() throws IOException {
    try (FrameReader reader = FrameReader.open(Footage.video(stream(), 40))) {
      for (int i = 0; i < FRAMES; i++) {
        Frame frame = reader.next();

        assertThat(frame.timeSeconds()).isEqualTo(i / 40.0);
        assertThat(frame.plane(0).at(3, 3)).isEqualTo(100 + i);
      }
      assertThat(reader.next()).isNull();
      assertThat(reader.notes()).isEmpty();
    }
  }

  @Test
  void asksForItsRate() throws IOException {
    Footage footage = Footage.video(stream());

    assertThatThrownBy(() -> FrameReader.open(footage))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("pi.h264", "no frame times", "--rate-hz");
  }
}
