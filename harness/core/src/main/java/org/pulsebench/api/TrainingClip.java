package org.pulsebench.api;

/** An unbroken, usable stretch of a recording. Its reference has its length, and is not aligned. */
public record TrainingClip(String recording, String subject, Frames frames, Signal reference) {}
