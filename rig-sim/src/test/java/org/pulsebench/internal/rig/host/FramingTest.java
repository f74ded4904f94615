package org.pulsebench.internal.rig.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramingTest {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

  private final Random random = new Random(7);

  /** The frames come from Python's zlib.crc32, and are the examples in the protocol's page. */
  @ParameterizedTest
  @CsvSource({"01, 06 01 1b df 05 a5 00", "02 64 00 24 24, 03 02 64 07 24 24 5e c1 4d c5 00"})
  void framesAreTheDocumentedBytes(String message, String frame) {
    assertThat(HEX.formatHex(Framing.encode(HEX.parseHex(message)))).isEqualTo("00 " + frame);
  }

  @Test
  void anyMessageSurvivesAnyNoiseBeforeItAndAnySplit() {
    Framing framing = new Framing();
    for (int round = 0; round < 2000; round++) {
      byte[] message = bytes(1 + random.nextInt(60));
      byte[] frame = Framing.encode(message);
      int split = random.nextInt(frame.length);
      assertThat(framing.decode(bytes(random.nextInt(600)))).isEmpty();
      assertThat(framing.decode(Arrays.copyOf(frame, split))).isEmpty();
      assertThat(framing.decode(Arrays.copyOfRange(frame, split, frame.length)))
          .containsExactly(message);
    }
  }

  @Test
  void everyFlippedBitAndEveryDroppedByteIsNoticed() {
    for (int round = 0; round < 200; round++) {
      byte[] frame = Framing.encode(bytes(14));
      for (int at = 1; at < frame.length - 1; at++) {
        for (int bit = 0; bit < 8; bit++) {
          byte[] flipped = frame.clone();
          flipped[at] = (byte) (flipped[at] ^ (1 << bit));
          assertThat(new Framing().decode(flipped)).isEmpty();
        }
        Framing framing = new Framing();
        framing.decode(Arrays.copyOf(frame, at));
        assertThat(framing.decode(Arrays.copyOfRange(frame, at + 1, frame.length))).isEmpty();
        assertThat(framing.damagedFrames()).isEqualTo(1);
      }
    }
  }

  @Test
  void aSampleIsReadAsDocumented() {
    assertThat(BoardMessage.parse(HEX.parseHex("83 01 02 07 00 00 00 00 00 20 00 cb 3e 01")))
        .contains(
            new BoardMessage.SampleMessage(SensorChannel.WRIST, false, true, 7, 0x200000, 0x13ECB));
  }

  @Test
  void aSampleThatIsShortOrOfNoChannelIsIgnored() {
    assertThat(BoardMessage.parse(HEX.parseHex("83 01 02 07 00 00 00 00 00 20 00 cb 3e")))
        .isEmpty();
    assertThat(BoardMessage.parse(HEX.parseHex("83 02 02 07 00 00 00 00 00 20 00 cb 3e 01")))
        .isEmpty();
  }

  @Test
  void aFirmwareNameHoldsNoControlCharacters() {
    assertThat(BoardMessage.parse(HEX.parseHex("81 01 61 0a 1b ff")))
        .contains(new BoardMessage.Identity(1, "a???"));
  }

  /** A quarter are zeros, which are what COBS is about. */
  private byte[] bytes(int length) {
    byte[] bytes = new byte[length];
    boolean zeros = random.nextBoolean();
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (zeros && random.nextInt(4) == 0 ? 0 : 1 + random.nextInt(255));
    }
    return bytes;
  }
}
