/**
 * Reads and writes video and image files through FFmpeg, one frame at a time.
 *
 * <p>May use: api, files, text.
 */
@NullMarked
package org.pulsebench.internal.video;

import org.jspecify.annotations.NullMarked;
