package org.pulsebench.results;

/** A trial's figures for the recording as a whole. */
public record RecordingRow(Trial trial, RecordingScore score) {}
