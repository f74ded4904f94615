package org.pulsebench.internal.rig.host;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * Frames on the line: COBS(message, CRC-32), then a zero. No other byte is zero, so a receiver
 * finds its place again at the next frame, whatever came before.
 */
final class Framing {
  private static final int CRC_BYTES = 4;

  /** Frames are short enough for COBS to need exactly one extra byte. */
  private static final int MAX_FRAME = 254;

  private final byte[] frame = new byte[MAX_FRAME];
  private int length;
  private long damaged;

  /** Starts with a zero too, which ends any noise that the receiver has picked up. */
  static byte[] encode(byte[] message) {
    byte[] bytes = new byte[message.length + CRC_BYTES + 3];
    littleEndian(bytes).position(2).put(message).putInt(crc(message));
    int nextZero = bytes.length - 1;
    for (int i = nextZero - 1; i >= 1; i--) {
      if (bytes[i] == 0) {
        bytes[i] = (byte) (nextZero - i);
        nextZero = i;
      }
    }
    return bytes;
  }

  /** Returns the intact messages that end within these bytes. */
  List<byte[]> decode(byte[] bytes) {
    List<byte[]> messages = new ArrayList<>();
    for (byte next : bytes) {
      if (next != 0) {
        if (length < MAX_FRAME) {
          frame[length] = next;
        }
        length = Math.min(length + 1, MAX_FRAME + 1);
      } else if (length > 0) {
        unpack().ifPresentOrElse(messages::add, () -> damaged++);
        length = 0;
      }
    }
    return messages;
  }

  long damagedFrames() {
    return damaged;
  }

  private Optional<byte[]> unpack() {
    if (length <= 1 + CRC_BYTES || length > MAX_FRAME) {
      return Optional.empty();
    }
    int at = 0;
    while (at < length) {
      int distance = Byte.toUnsignedInt(frame[at]);
      frame[at] = 0;
      at += distance;
    }
    byte[] message = Arrays.copyOfRange(frame, 1, length - CRC_BYTES);
    boolean intact = at == length && littleEndian(frame).getInt(length - CRC_BYTES) == crc(message);
    return intact ? Optional.of(message) : Optional.empty();
  }

  static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int crc(byte[] message) {
    CRC32 crc = new CRC32();
    crc.update(message);
    return (int) crc.getValue();
  }
}
