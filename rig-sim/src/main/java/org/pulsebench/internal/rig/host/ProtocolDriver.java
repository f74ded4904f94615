package org.pulsebench.internal.rig.host;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pulsebench.api.SetupException;

/** Speaks wire protocol 1. Commands are repeated until they are answered, since any may be lost. */
public final class ProtocolDriver {
  public static final int BAUD_RATE = 115_200;
  public static final double TICKS_PER_SECOND = 16e6;

  private static final int PROTOCOL = 1;
  private static final byte IDENTIFY = 1;
  private static final byte CONFIGURE = 2;
  private static final byte START = 3;
  private static final byte STOP = 4;

  /** Opening the port can keep a board in its boot loader for 3 s. */
  private static final int PATIENCE_SECONDS = 6;

  private static final double REPEAT_SECONDS = 0.25;

  private final BoardLink link;
  private final Framing framing = new Framing();
  private final Deque<BoardMessage> inbox = new ArrayDeque<>();
  private long bytesHeard;
  private long messagesHeard;

  public ProtocolDriver(BoardLink link) {
    this.link = link;
  }

  /** Returns the firmware's name, once it is known to speak this protocol. */
  public String identify() {
    await(
        "IDENTIFY", new byte[] {IDENTIFY}, BoardMessage.Identity.class::isInstance, ignored -> {});
    BoardMessage.Identity identity = (BoardMessage.Identity) inbox.remove();
    if (identity.protocol() != PROTOCOL) {
      throw new SetupException(
          "the firmware '%s' speaks protocol %s, and this release speaks %s"
              .formatted(identity.name(), identity.protocol(), PROTOCOL));
    }
    return identity.name();
  }

  /** Stops the board if an earlier host left it streaming. Returns false if it refuses. */
  public boolean configure(SensorSettings settings) {
    stop(ignored -> {});
    byte[] command = new byte[5];
    Framing.littleEndian(command)
        .put(CONFIGURE)
        .putShort((short) settings.rateHz())
        .put((byte) settings.palmLedSteps())
        .put((byte) settings.wristLedSteps());
    await(
        "CONFIGURE",
        command,
        message -> message instanceof BoardMessage.Reply reply && reply.command() == CONFIGURE,
        ignored -> {});
    return !((BoardMessage.Reply) inbox.remove()).refused();
  }

  /** Whether a stopped board stays stopped, also after a START whose checksum is wrong. */
  public boolean ignoresDamagedStart() {
    byte[] frame = Framing.encode(new byte[] {START});
    frame[frame.length - 2] ^= 1;
    link.write(frame);
    for (double end = link.seconds() + 3 * REPEAT_SECONDS; link.seconds() < end; ) {
      if (poll().stream().anyMatch(ProtocolDriver::showsStreaming)) {
        return false;
      }
    }
    return true;
  }

  /** Stops the board, and asks for its name this many times. */
  double shortestRoundTripSeconds(int trips) {
    double shortest = Double.POSITIVE_INFINITY;
    for (int trip = 0; trip < trips; trip++) {
      // Its answer comes after any that a repeated IDENTIFY still has on the way.
      stop(ignored -> {});
      double asked = link.seconds();
      identify();
      shortest = Math.min(shortest, link.seconds() - asked);
    }
    return shortest;
  }

  /** The message that proves the start is left for {@link #poll}. */
  void start() {
    await("START", new byte[] {START}, ProtocolDriver::showsStreaming, ignored -> {});
  }

  BoardMessage.Report stop(Consumer<BoardMessage> meanwhile) {
    await(
        "STOP",
        new byte[] {STOP},
        message -> message instanceof BoardMessage.Report report && !report.streaming(),
        meanwhile);
    return (BoardMessage.Report) inbox.remove();
  }

  List<BoardMessage> poll() {
    if (inbox.isEmpty()) {
      receive();
    }
    List<BoardMessage> messages = List.copyOf(inbox);
    inbox.clear();
    return messages;
  }

  long damagedFrames() {
    return framing.damagedFrames();
  }

  private static boolean showsStreaming(BoardMessage message) {
    return message instanceof BoardMessage.SampleMessage
        || (message instanceof BoardMessage.Report report && report.streaming());
  }

  /** Returns with the answer at the head of the inbox. */
  private void await(
      String name,
      byte[] command,
      Predicate<BoardMessage> answer,
      Consumer<BoardMessage> meanwhile) {
    long bytesBefore = bytesHeard;
    long messagesBefore = messagesHeard;
    double deadline = link.seconds() + PATIENCE_SECONDS;
    double repeatAt = Double.NEGATIVE_INFINITY;
    while (link.seconds() < deadline) {
      if (link.seconds() >= repeatAt) {
        link.write(Framing.encode(command));
        repeatAt = link.seconds() + REPEAT_SECONDS;
      }
      receive();
      while (!inbox.isEmpty()) {
        if (answer.test(inbox.element())) {
          return;
        }
        meanwhile.accept(inbox.remove());
      }
    }
    throw new SetupException(
        "no answer to %s in %s s: %s"
            .formatted(
                name,
                PATIENCE_SECONDS,
                diagnose(bytesHeard - bytesBefore, messagesHeard - messagesBefore)));
  }

  private static String diagnose(long bytes, long messages) {
    if (messages > 0) {
      return "the board sends other messages, so it may not be receiving";
    }
    return bytes > 1
        ? "bytes arrive but none forms a message. Is the baud rate "
            + BAUD_RATE
            + ", and the firmware the rig's?"
        : "the line is silent. The firmware hangs, or it is not connected";
  }

  private void receive() {
    byte[] bytes = link.read();
    bytesHeard += bytes.length;
    for (byte[] message : framing.decode(bytes)) {
      messagesHeard++;
      BoardMessage.parse(message).ifPresent(inbox::add);
    }
  }
}
