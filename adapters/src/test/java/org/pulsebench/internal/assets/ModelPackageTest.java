package org.pulsebench.internal.assets;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.files.Hasher;

/** Stand-in bytes, a loopback server and a stand-in npm: nothing here reaches a network. */
class ModelPackageTest {
  private static final String PACKAGE = "@maker/models@1.2";
  private static final String FILE = "a.data";
  private static final byte[] MODELS = "the weights".getBytes(US_ASCII);

  @TempDir Path folder;
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private volatile byte[] served = MODELS;
  private volatile int status = 200;
  private HttpServer server;

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(status, served.length);
          exchange.getResponseBody().write(served);
          exchange.close();
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void manyReadersShareOneDownload() {
    IntStream.range(0, 4).parallel().forEach(i -> overHttp().install());
    assertThat(overHttp().files().get(0)).hasBinaryContent(MODELS);
    assertThat(requests).containsExactly("/npm/@maker/models@1.2/a.data");
  }

  @Test
  void aDamagedCopyInTheCacheIsReplaced() throws IOException {
    overHttp().install();
    Files.writeString(overHttp().files().get(0), "the wei");
    overHttp().install();
    assertThat(overHttp().files().get(0)).hasBinaryContent(MODELS);
  }

  @Test
  void aWrongDownloadIsRefusedAndNotKept() {
    served = "a login page".getBytes(US_ASCII);
    assertUnavailable(overHttp(), "wrong SHA-256");
    status = 404;
    assertUnavailable(overHttp(), "status 404");
  }

  @Test
  void aCopyOrItsArchiveInstallsWithoutANetwork() throws IOException {
    for (Path copy : List.of(Files.write(folder.resolve("copy"), MODELS), archive())) {
      overHttp().installFrom(copy);
      overHttp().install();
      assertThat(overHttp().files().get(0)).hasBinaryContent(MODELS);
      Files.delete(overHttp().files().get(0));
    }
    assertThat(requests).isEmpty();
  }

  @Test
  void anArchiveCutShortInstallsNothing() throws IOException {
    byte[] whole = Files.readAllBytes(archive());
    for (int kept = 0; kept < whole.length / 2; kept += 7) {
      Path cut = Files.write(folder.resolve("cut.tgz"), Arrays.copyOf(whole, kept));
      assertThat(overHttp().installFrom(cut)).isFalse();
    }
    assertThat(overHttp().missing()).containsExactly(FILE);
  }

  @Test
  void onlyTheMissingFilesOfAPackageAreFetched() throws IOException {
    byte[] second = "more weights".getBytes(US_ASCII);
    Map<String, String> hashes = Map.of(FILE, Hasher.ofBytes(MODELS), "b", Hasher.ofBytes(second));
    ModelPackage models = new ModelPackage("models", PACKAGE, hashes, folder, loopback());
    assertThat(models.installFrom(Files.write(folder.resolve("renamed"), second))).isTrue();
    assertThat(models.missing()).containsExactly(FILE);
    assertThat(models.bytes(FILE)).isEqualTo(MODELS);
    assertThat(models.bytes("b")).isEqualTo(second);
    assertThat(requests).singleElement().asString().endsWith(FILE);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void npmIsAskedForThePackageByName() throws IOException {
    archive();
    ModelPackage models = overNpm("echo \"$@\" > \"${0%/*}/asked\"; cp \"${0%/*}/package.tgz\" .");
    models.install();
    assertThat(models.files().get(0)).hasBinaryContent(MODELS);
    assertThat(folder.resolve("asked"))
        .content()
        .startsWith("pack " + PACKAGE + " --ignore-scripts");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFailingNpmIsQuoted() throws IOException {
    assertThat(Download.npmOn(folder.toString())).isEmpty();
    assertUnavailable(overNpm("echo 'npm error code ENOTFOUND' >&2; exit 1"), "ENOTFOUND");
  }

  private static void assertUnavailable(ModelPackage models, String cause) {
    assertThatThrownBy(models::install)
        .isInstanceOf(SetupException.class)
        .hasMessageContainingAll(cause, "assets install --from");
    assertThat(models.files().get(0)).doesNotExist();
  }

  private ModelPackage overHttp() {
    return models(loopback());
  }

  private ModelPackage models(Download download) {
    return new ModelPackage(
        "models", PACKAGE, Map.of(FILE, Hasher.ofBytes(MODELS)), folder, download);
  }

  private Download loopback() {
    URI site = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    return new HttpDownload(site);
  }

  private ModelPackage overNpm(String script) throws IOException {
    Files.writeString(folder.resolve("npm"), "#!/bin/sh\n" + script).toFile().setExecutable(true);
    Path npm = Download.npmOn(folder.toString()).orElseThrow();
    return models(new NpmDownload(npm));
  }

  private Path archive() throws IOException {
    Path file = folder.resolve("package.tgz");
    try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(Files.newOutputStream(file)))) {
      for (String name : List.of("README.md", FILE)) {
        byte[] content = name.equals("README.md") ? new byte[3] : MODELS;
        TarArchiveEntry entry = new TarArchiveEntry("package/" + name);
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
    return file;
  }
}
