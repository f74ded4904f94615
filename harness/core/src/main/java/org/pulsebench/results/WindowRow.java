package org.pulsebench.results;

import java.util.Map;

/** A row of {@code windows.csv}. */
public record WindowRow(Trial trial, Map<String, String> tags, WindowScore score) {}
