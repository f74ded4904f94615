package org.pulsebench.internal.rig.host;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** What a board sends. Ticks are cycles of its 16 MHz clock, and wrap at 32 bits. */
sealed interface BoardMessage {
  record Identity(int protocol, String name) implements BoardMessage {}

  record Reply(int command, boolean refused) implements BoardMessage {}

  record SampleMessage(
      SensorChannel channel,
      boolean afterGap,
      boolean timeEstimated,
      long sequence,
      int ticks,
      int count)
      implements BoardMessage {}

  record Report(boolean streaming, int ticks, List<Totals> channels) implements BoardMessage {}

  /** One channel's totals since streaming began. */
  record Totals(boolean present, long sent, int overflowed, int faults) {}

  /** Empty for a type that is unknown or a body that is too short. Extra bytes are ignored. */
  static Optional<BoardMessage> parse(byte[] bytes) {
    ByteBuffer in = Framing.littleEndian(bytes);
    try {
      return switch (u8(in)) {
        case 0x81 -> Optional.of(new Identity(u8(in), printable(in)));
        case 0x82 -> Optional.of(new Reply(u8(in), u8(in) != 0));
        case 0x83 -> reading(in);
        case 0x84 ->
            Optional.of(new Report(u8(in) != 0, in.getInt(), List.of(totals(in), totals(in))));
        default -> Optional.empty();
      };
    } catch (BufferUnderflowException e) {
      return Optional.empty();
    }
  }

  private static Optional<BoardMessage> reading(ByteBuffer in) {
    Optional<SensorChannel> channel = SensorChannel.numbered(u8(in));
    int flags = u8(in);
    if (channel.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new SampleMessage(
            channel.get(),
            (flags & 1) != 0,
            (flags & 2) != 0,
            u32(in),
            in.getInt(),
            u16(in) | u8(in) << 16));
  }

  private static Totals totals(ByteBuffer in) {
    return new Totals(u8(in) != 0, u32(in), u16(in), u16(in));
  }

  /** The name goes into files and onto terminals, so it may hold no control characters. */
  private static String printable(ByteBuffer in) {
    return StandardCharsets.US_ASCII.decode(in).toString().replaceAll("[^ -~]", "?");
  }

  private static int u8(ByteBuffer in) {
    return Byte.toUnsignedInt(in.get());
  }

  private static int u16(ByteBuffer in) {
    return Short.toUnsignedInt(in.getShort());
  }

  private static long u32(ByteBuffer in) {
    return Integer.toUnsignedLong(in.getInt());
  }
}
