/**
 * The dataset layouts: finds recordings on disk, and reads their sources and references onto one
 * clock.
 *
 * <p>May use: api, capture, files, matlab, regions, signal, tables, text, video.
 */
@NullMarked
package org.pulsebench.internal.datasets;

import org.jspecify.annotations.NullMarked;
