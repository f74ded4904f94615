package org.pulsebench.results;

import java.util.Map;

/**
 * Where a run came from: {@code provenance.json}.
 *
 * @param versions PulseBench, its commit, Java, libraries and code hashes
 * @param inputs a content hash for each {@code dataset/recording} and imported model
 * @param started an ISO 8601 instant
 */
public record Provenance(
    int format,
    Map<String, String> versions,
    Map<String, String> hardware,
    Map<String, String> inputs,
    String started,
    double seconds) {
  public static final int FORMAT = 1;
}
