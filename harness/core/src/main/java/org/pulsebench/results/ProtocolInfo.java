package org.pulsebench.results;

import java.util.Map;
import org.pulsebench.internal.binding.AddedComponent;

/**
 * What makes two runs comparable.
 *
 * @param hash covers the test windows and the scorer's settings
 * @param settings the protocol's settings by their dotted keys, to name a difference
 * @param windowsHash covers the test windows and their references alone
 * @param droppedWindows how many windows no method was scored on, by reason
 * @param scorerRevision rises when the scorer is corrected; 1 in a run that does not state it
 */
public record ProtocolInfo(
    String hash,
    Map<String, String> settings,
    String windowsHash,
    int windows,
    Map<String, Integer> droppedWindows,
    @AddedComponent int scorerRevision) {
  public ProtocolInfo {
    scorerRevision = Math.max(1, scorerRevision);
  }

  /** Of the first scorer. */
  public ProtocolInfo(
      String hash,
      Map<String, String> settings,
      String windowsHash,
      int windows,
      Map<String, Integer> droppedWindows) {
    this(hash, settings, windowsHash, windows, droppedWindows, 1);
  }
}
