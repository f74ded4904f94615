/**
 * Seeded recordings with known beats, as a dataset of their own or written in another's layout.
 *
 * <p>May use: api, capture, crops, datasets, files, matlab, text, video.
 */
@NullMarked
package org.pulsebench.internal.synthetic;

import org.jspecify.annotations.NullMarked;
