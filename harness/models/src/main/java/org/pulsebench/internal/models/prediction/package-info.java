/**
 * Runs any network on a window, whatever its engine: chunks, outputs and metadata.
 *
 * <p>May use: api, models.features, signal.
 */
@NullMarked
package org.pulsebench.internal.models.prediction;

import org.jspecify.annotations.NullMarked;
