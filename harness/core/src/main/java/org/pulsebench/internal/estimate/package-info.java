/**
 * Reads the pulse of one recording that has no reference, and says when there is none. The methods
 * are handed to it.
 *
 * <p>May use: api, audit, beats, protocol, results, scoring, signal.
 */
@NullMarked
package org.pulsebench.internal.estimate;

import org.jspecify.annotations.NullMarked;
