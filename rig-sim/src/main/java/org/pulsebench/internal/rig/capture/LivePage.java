package org.pulsebench.internal.rig.capture;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.regex.Pattern;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.capture.CameraGlimpse;
import org.pulsebench.internal.files.IoFailure;

/** Shows a running capture in a browser. It is served on loopback only. */
public final class LivePage implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Any other name is a web page's own, made to resolve here so that it can read the pulse. */
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(127\\.0\\.0\\.1|localhost)(:[0-9]+)?");

  private final LiveView view;
  private final HttpServer server;

  /** Port 0 is any free one. */
  public LivePage(int port, int rateHz) {
    view = new LiveView(rateHz);
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    } catch (IOException e) {
      throw new SetupException(
          "cannot serve the live page on port " + port + ": " + IoFailure.reason(e), e);
    }
    server.createContext("/", this::answer);
    server.start();
  }

  public URI address() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
  }

  public CaptureListener listener() {
    return view;
  }

  public void show(CameraGlimpse glimpse) {
    view.camera().see(glimpse);
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      if (!LOCAL_HOST
          .matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Host")))
          .matches()) {
        exchange.sendResponseHeaders(403, -1);
        return;
      }
      switch (exchange.getRequestURI().getPath()) {
        case "/" -> send(exchange, "text/html", resource("live.html"));
        case "/live.js" -> send(exchange, "text/javascript", resource("live.js"));
        case "/now.json" ->
            send(exchange, "application/json", JSON.writeValueAsBytes(view.snapshot()));
        default -> exchange.sendResponseHeaders(404, -1);
      }
    }
  }

  private static void send(HttpExchange exchange, String type, byte[] body) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    exchange.getResponseHeaders().set("Cache-Control", "no-store");
    exchange.sendResponseHeaders(200, body.length);
    exchange.getResponseBody().write(body);
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = requireNonNull(LivePage.class.getResourceAsStream(name))) {
      return in.readAllBytes();
    }
  }
}
