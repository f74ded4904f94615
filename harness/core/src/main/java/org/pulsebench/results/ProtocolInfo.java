package org.pulsebench.results;

import java.util.Map;

/**
 * What makes two runs comparable.
 *
 * @param hash covers the test windows and the scorer's settings
 * @param settings the protocol's settings by their dotted keys, to name a difference
 * @param windowsHash covers the test windows and their references alone
 * @param droppedWindows how many windows no method was scored on, by reason
 */
public record ProtocolInfo(
    String hash,
    Map<String, String> settings,
    String windowsHash,
    int windows,
    Map<String, Integer> droppedWindows) {}
