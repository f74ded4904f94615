/**
 * MediaPipe's hand models, fitted to the tracker, and the rule that tells an open palm from a fist
 * or the back of a hand.
 *
 * <p>May use: assets, tracking, video.
 */
@NullMarked
package org.pulsebench.internal.hand;

import org.jspecify.annotations.NullMarked;
