package org.pulsebench.internal.rig.host;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsebench.api.InputException;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.files.IoFailure;

/** The serial line's bytes carried over TCP, as the simulated board offers them. */
final class TcpLink implements BoardLink {
  private static final Pattern ADDRESS = Pattern.compile("tcp://([^/]+):([0-9]{1,5})/?");
  private static final int CONNECT_WAIT_MS = 5000;
  private static final int READ_WAIT_MS = 100;

  private final Socket socket = new Socket();
  private final String name;
  private final byte[] buffer = new byte[4096];

  private TcpLink(String name) {
    this.name = name;
  }

  static TcpLink open(String name) {
    Matcher address = ADDRESS.matcher(name);
    if (!address.matches() || Integer.parseInt(address.group(2)) > 0xFFFF) {
      throw new InputException("'" + name + "' is not of the form tcp://HOST:PORT");
    }
    TcpLink link = new TcpLink(name);
    try {
      link.socket.connect(
          new InetSocketAddress(address.group(1), Integer.parseInt(address.group(2))),
          CONNECT_WAIT_MS);
      link.socket.setTcpNoDelay(true);
      link.socket.setSoTimeout(READ_WAIT_MS);
      return link;
    } catch (IOException e) {
      link.close();
      throw new SetupException("cannot open " + name + ": " + IoFailure.reason(e), e);
    }
  }

  @Override
  public byte[] read() {
    try {
      int length = socket.getInputStream().read(buffer);
      if (length < 0) {
        throw new EOFException();
      }
      return Arrays.copyOf(buffer, length);
    } catch (SocketTimeoutException e) {
      return new byte[0];
    } catch (IOException e) {
      throw disconnected(e);
    }
  }

  @Override
  public void write(byte[] bytes) {
    try {
      socket.getOutputStream().write(bytes);
    } catch (IOException e) {
      throw disconnected(e);
    }
  }

  private SetupException disconnected(IOException cause) {
    return new SetupException(name + " was disconnected", cause);
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException e) {
      throw disconnected(e);
    }
  }
}
