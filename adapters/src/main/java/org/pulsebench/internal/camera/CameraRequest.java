package org.pulsebench.internal.camera;

import org.jspecify.annotations.Nullable;

/**
 * The camera that a user asks for. What is null is left to the device.
 *
 * @param size as in {@code 640x480}
 * @param pixelFormat FFmpeg's name, such as {@code yuyv422} or {@code mjpeg}
 */
public record CameraRequest(
    String device, @Nullable String size, @Nullable Double fps, @Nullable String pixelFormat) {}
