package org.pulsebench.internal.assets;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** Gets files from a site that serves npm packages' files, as jsDelivr does. */
record HttpDownload(URI site) implements Download {
  private static final int PATIENCE_MILLIS = 30_000;

  @Override
  public List<byte[]> fetch(String npmName, List<String> names) throws IOException {
    List<byte[]> contents = new ArrayList<>();
    for (String name : names) {
      contents.add(get(site.resolve("npm/" + npmName + "/" + name)));
    }
    return contents;
  }

  private byte[] get(URI address) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
    connection.setConnectTimeout(PATIENCE_MILLIS);
    connection.setReadTimeout(PATIENCE_MILLIS);
    try {
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("status " + connection.getResponseCode());
      }
      try (InputStream body = connection.getInputStream()) {
        return body.readNBytes(PackageArchive.MAX_BYTES);
      }
    } catch (IOException e) {
      throw new IOException("no file from " + site.getHost() + ": " + e.getMessage(), e);
    } finally {
      connection.disconnect();
    }
  }
}
