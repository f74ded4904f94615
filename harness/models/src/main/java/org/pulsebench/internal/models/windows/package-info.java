/**
 * Cuts and augments the windows that a network trains and validates on.
 *
 * <p>May use: api, beats, models.features, signal.
 */
@NullMarked
package org.pulsebench.internal.models.windows;

import org.jspecify.annotations.NullMarked;
