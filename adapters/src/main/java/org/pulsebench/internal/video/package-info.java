/** Reads and writes video and image files through FFmpeg, one frame at a time. */
package org.pulsebench.internal.video;
