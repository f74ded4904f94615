package org.pulsebench.internal.rig.sim;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.channels.WritableByteChannel;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.rig.host.BoardLink;

/** A simulated camera on a loopback port, for one host at a time. It keeps to real time. */
public final class CameraSimulator implements AutoCloseable {
  /** Frames that the host has not taken by then are lost, as when a driver runs out of buffers. */
  private static final double QUEUE_SECONDS = 1;

  private final FrameSchedule.Flaws settings;
  private final DoubleUnaryOperator volumeAtHostSeconds;
  private final Function<WritableByteChannel, Feed> feeds;
  private final ServerSocketChannel server;
  private final String address;

  /**
   * Draws and sends pictures to one host. A host that has gone is an {@link UncheckedIOException}.
   */
  public interface Feed extends AutoCloseable {
    /** Draws the next picture, with a blood volume from 0 to 1. */
    void draw(double volume);

    void send(double stampSeconds);

    @Override
    void close();
  }

  public CameraSimulator(
      FrameSchedule.Flaws settings,
      DoubleUnaryOperator volumeAtHostSeconds,
      Function<WritableByteChannel, Feed> feeds) {
    this.settings = settings;
    this.volumeAtHostSeconds = volumeAtHostSeconds;
    this.feeds = feeds;
    try {
      server = ServerSocketChannel.open();
      server.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0));
      address = "tcp://127.0.0.1:" + server.socket().getLocalPort();
    } catch (IOException e) {
      throw new SetupException("cannot serve the simulated camera: " + IoFailure.reason(e), e);
    }
    Thread thread = new Thread(this::serve, "simulated camera");
    thread.setDaemon(true);
    thread.start();
  }

  /** What {@code rig capture --camera} takes. */
  public String address() {
    return address;
  }

  @Override
  public void close() {
    try {
      server.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void serve() {
    while (server.isOpen()) {
      try (SocketChannel host = server.accept();
          Feed feed = feeds.apply(host)) {
        host.setOption(StandardSocketOptions.TCP_NODELAY, true);
        stream(feed);
      } catch (IOException | UncheckedIOException e) {
        // That host has gone, and the next may come.
      }
    }
  }

  private void stream(Feed feed) {
    double opened = BoardLink.hostSeconds();
    FrameSchedule schedule = new FrameSchedule(settings);
    for (FrameSchedule.Exposure frame = schedule.next();
        frame.dueSeconds() < settings.unplugSeconds() && server.isOpen();
        frame = schedule.next()) {
      double due = opened + frame.dueSeconds();
      if (BoardLink.hostSeconds() < due + QUEUE_SECONDS) {
        feed.draw(volumeAtHostSeconds.applyAsDouble(opened + frame.takenSeconds()));
        while (BoardLink.hostSeconds() < due) {
          LockSupport.parkNanos((long) (1e9 * (due - BoardLink.hostSeconds())));
        }
        feed.send(frame.stampSeconds());
      }
    }
  }
}
