/**
 * MediaPipe's face models, fitted to the tracker.
 *
 * <p>May use: assets, tracking, video.
 */
@NullMarked
package org.pulsebench.internal.face;

import org.jspecify.annotations.NullMarked;
