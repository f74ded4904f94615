package org.pulsebench.internal.capture;

import java.util.List;

/**
 * One frame of a running capture, as the live page shows it.
 *
 * @param rgb a small copy of the frame: rows from the top, three bytes a pixel
 * @param outline the palm's corners as x and y in that copy's pixels; empty without a palm
 * @param green the palm's mean green level, NaN without a palm
 * @param problem why palms cannot be looked for, or empty
 */
public record CameraGlimpse(
    double seconds,
    int width,
    int height,
    byte[] rgb,
    List<double[]> outline,
    double green,
    String problem) {}
