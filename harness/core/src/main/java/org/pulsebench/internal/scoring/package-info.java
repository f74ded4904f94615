/**
 * The one scorer: reads an estimate and its reference in the same way, and measures how they
 * differ.
 *
 * <p>May use: api, beats, protocol, results, signal.
 */
@NullMarked
package org.pulsebench.internal.scoring;

import org.jspecify.annotations.NullMarked;
