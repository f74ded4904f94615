package org.pulsebench.internal.rig.host;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pulsebench.api.SetupException;

/** A serial port or pseudo-terminal at 115200 baud, 8N1. */
final class SerialLink implements BoardLink {
  private static final int READ_WAIT_MS = 100;

  private final SerialPort port;
  private final String name;
  private final byte[] buffer = new byte[4096];

  private SerialLink(SerialPort port, String name) {
    this.port = port;
    this.name = name;
  }

  static SerialLink open(String name) {
    SerialPort port = find(name);
    port.setComPortParameters(
        ProtocolDriver.BAUD_RATE, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_WAIT_MS, 0);
    if (!port.openPort()) {
      throw new SetupException("cannot open " + name + ": " + reason(port.getLastErrorCode()));
    }
    return new SerialLink(port, name);
  }

  private static SerialPort find(String name) {
    // Given a path that is not there, the library would try its last part under /dev instead.
    if (name.isBlank() || (name.contains("/") && !new File(name).exists())) {
      throw noSuchPort(name);
    }
    try {
      return SerialPort.getCommPort(name.contains("/") ? new File(name).getAbsolutePath() : name);
    } catch (SerialPortInvalidPortException e) {
      throw noSuchPort(name);
    }
  }

  private static SetupException noSuchPort(String name) {
    List<String> ports =
        Stream.of(SerialPort.getCommPorts()).map(SerialPort::getSystemPortPath).toList();
    return new SetupException(
        "there is no serial port '%s'. Found: %s. `pulsebench rig simulate` provides one"
            .formatted(name, ports.isEmpty() ? "none" : String.join(", ", ports)));
  }

  private static String reason(int errorNumber) {
    return switch (errorNumber) {
      case 11, 16 -> "another program is using it";
      case 13 -> "permission denied; on Linux, join the group 'dialout'";
      case 21, 25 -> "it is not a serial port";
      default -> "system error " + errorNumber;
    };
  }

  @Override
  public byte[] read() {
    int length = port.readBytes(buffer, buffer.length);
    // isOpen() stays true when the other end has gone.
    if (length < 0) {
      throw disconnected();
    }
    return Arrays.copyOf(buffer, length);
  }

  @Override
  public void write(byte[] bytes) {
    if (port.writeBytes(bytes, bytes.length) < 0) {
      throw disconnected();
    }
  }

  private SetupException disconnected() {
    return new SetupException(name + " was disconnected");
  }

  /** The library closes every port from a hook of its own, but runs these first. */
  @Override
  public void beforeExit(Thread hook) {
    SerialPort.addShutdownHook(hook);
  }

  @Override
  public void close() {
    port.closePort();
  }
}
