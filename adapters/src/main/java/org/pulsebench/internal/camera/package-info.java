/**
 * Cameras through FFmpeg: opens a device, stores its frames without loss, and feeds the live page
 * and the simulated camera. It uses the video, region and synthetic packages, and leaves all timing
 * to the rig's recorder.
 */
package org.pulsebench.internal.camera;
