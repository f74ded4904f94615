package org.pulsebench.internal.rig.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pulsebench.api.SetupException;
import org.pulsebench.testing.Pulses;

class LivePageTest {
  @Test
  void answersOnlyUnderALocalName() throws IOException {
    try (LivePage page = new LivePage(0, 100)) {
      assertThat(get(page, "/now.json", "localhost:1"))
          .startsWith("HTTP/1.1 200")
          .contains("\"heartRateBpm\":null");
      assertThat(get(page, "/now.json", "localhost.example")).startsWith("HTTP/1.1 403");
      assertThat(get(page, "/LivePage.class", "127.0.0.1")).startsWith("HTTP/1.1 404");
    }
  }

  @Test
  void aPortInUseIsNamed() {
    try (LivePage page = new LivePage(0, 100)) {
      int port = page.address().getPort();
      assertThatThrownBy(() -> new LivePage(port, 100))
          .isInstanceOf(SetupException.class)
          .hasMessageContaining("port " + port);
    }
  }

  @Test
  void aSensorThatHasGoneSilentShowsNoRate() {
    LiveView view = new LiveView(100);
    for (double t : Pulses.times(1500, 100)) {
      double count = -1000 * Pulses.steady(80).applyAsDouble(t);
      view.see(new CountRow(t, count, t < 13 ? count : Double.NaN));
    }
    List<LiveView.ChannelView> traces = view.snapshot().traces();
    assertThat(traces.get(0).heartRateBpm()).isCloseTo(80, within(0.5));
    assertThat(traces.get(1).heartRateBpm()).isNull();
    assertThat(traces.get(1).counts()).hasSize(1000);
  }

  private static String get(LivePage page, String path, String host) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getByName(page.address().getHost()), page.address().getPort())) {
      socket
          .getOutputStream()
          .write(("GET " + path + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
