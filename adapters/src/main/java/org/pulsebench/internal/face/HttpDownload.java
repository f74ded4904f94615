package org.pulsebench.internal.face;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;

/** Gets the face models from a site that serves npm packages' files, as jsDelivr does. */
record HttpDownload(URI site) implements Download {
  private static final int PATIENCE_MILLIS = 30_000;

  @Override
  public byte[] fetch() throws IOException {
    URI address = site.resolve("npm/" + FaceModels.PACKAGE + "/" + FaceModels.FILE_NAME);
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
    connection.setConnectTimeout(PATIENCE_MILLIS);
    connection.setReadTimeout(PATIENCE_MILLIS);
    try {
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("status " + connection.getResponseCode());
      }
      try (InputStream body = connection.getInputStream()) {
        return body.readNBytes(FaceModels.MAX_BYTES);
      }
    } catch (IOException e) {
      throw new IOException("no file from " + site.getHost() + ": " + e.getMessage(), e);
    } finally {
      connection.disconnect();
    }
  }
}
