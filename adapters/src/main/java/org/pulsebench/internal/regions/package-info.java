/**
 * Reduces frames to the mean colours of skin regions, and to crops and previews where those are
 * wanted. Nothing after it sees a whole frame.
 *
 * <p>May use: api, crops, face, files, hand, tracking, video.
 */
@NullMarked
package org.pulsebench.internal.regions;

import org.jspecify.annotations.NullMarked;
