/**
 * Cameras through FFmpeg: opens a device, stores its frames without loss, and feeds the live page
 * and the simulated camera. It leaves all timing to the rig's recorder.
 *
 * <p>May use: api, capture, files, regions, synthetic, text, video.
 */
@NullMarked
package org.pulsebench.internal.camera;

import org.jspecify.annotations.NullMarked;
