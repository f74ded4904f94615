/**
 * Turns a window into a network's input, in the same way for training, validation and scoring.
 *
 * <p>May use: api, signal.
 */
@NullMarked
package org.pulsebench.internal.models.features;

import org.jspecify.annotations.NullMarked;
