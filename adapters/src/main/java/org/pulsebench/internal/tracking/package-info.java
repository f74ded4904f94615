/**
 * Follows one face or hand through a video: a detector finds it, a model places its landmarks now
 * and then, and they move with the image in between. The models are handed to it.
 *
 * <p>May use: video.
 */
@NullMarked
package org.pulsebench.internal.tracking;

import org.jspecify.annotations.NullMarked;
